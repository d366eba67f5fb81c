// Texts that a reader cannot tell apart, such as two kinds of space, or a Cyrillic letter among Latin ones.

import { firstDifference, formatCount, quote } from './strings'

const isAscii = (text: string, index: number): boolean => text.charCodeAt(index) < 0x80

/** Without what is not seen, and with one form for the characters that have several. */
const asSeen = (text: string): string => text.normalize('NFKC').replace(/[\p{Cf}\p{Variation_Selector}]/gu, '')

/** Longer texts are judged by so many characters from their first difference. */
const COMPARED = 200

/** Whether two texts differ, and nowhere between two characters of ASCII. */
export function lookAlike(actual: string, expected: string): boolean {
  if (actual === expected) return false
  const start = Math.max(0, firstDifference(actual, expected) - 1)
  const [left, right] = [actual, expected].map((text) =>
    asSeen(text.slice(start, start + 2 * COMPARED)).slice(0, COMPARED),
  ) as [string, string]
  const mayLookSame = (char: string, index: number): boolean =>
    char === right[index] || !isAscii(left, index) || !isAscii(right, index)
  return left.length === right.length && left.split('').every(mayLookSame)
}

export function codePointAt(text: string, index: number): string {
  const code = text.codePointAt(index)
  return code === undefined ? 'the end' : `U+${code.toString(16).toUpperCase().padStart(4, '0')}`
}

/** The first two code points that differ. `offset` is where `actual` starts, if it is part of a longer text. */
export function describeCodePoints(actual: string, expected: string, offset = 0): string {
  const first = firstDifference(actual, expected)
  // The two may share the first half of a surrogate pair.
  const index = /[\ud800-\udbff]/.test(actual[first - 1] ?? '') ? first - 1 : first
  return `at index ${formatCount(offset + index)}: expected ${codePointAt(expected, index)}, got ${codePointAt(actual, index)}`
}

/** Only so many candidates are looked at. */
const MAX_CANDIDATES = 1_000

/** A line on the first candidate that looks like a text which was not found, or none. */
export function lookAlikesOf(sought: unknown, candidates: Iterable<unknown>): string[] {
  let count = 0
  for (const candidate of typeof sought === 'string' ? candidates : []) {
    if (typeof candidate === 'string' && lookAlike(candidate, sought as string))
      return [`${quote(candidate)} differs from it ${describeCodePoints(candidate, sought as string)}`]
    if (++count >= MAX_CANDIDATES) break
  }
  return []
}
