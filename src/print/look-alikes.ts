// Texts that a reader cannot tell apart, such as two kinds of space, or a Cyrillic letter among Latin ones.

import { firstDifference, formatCount, quote } from './strings'

const isAscii = (text: string, index: number): boolean => text.charCodeAt(index) < 0x80

/** Removes invisible characters, and normalises those that Unicode can encode in several ways. */
const asSeen = (text: string): string => text.normalize('NFKC').replace(/[\p{Cf}\p{Variation_Selector}]/gu, '')

/** Only this many characters are compared, starting at the first difference. */
const COMPARED = 200

/**
 * Whether two different texts might look the same. That is so if each difference involves a character outside ASCII.
 */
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

/**
 * Names the first code point that differs, on each side. `offset` is where `actual` starts, if it is part of a longer
 * text.
 */
export function describeCodePoints(actual: string, expected: string, offset = 0): string {
  const first = firstDifference(actual, expected)
  // The difference may be in the second half of a surrogate pair. If so, step back to the start of that character.
  const index = /[\ud800-\udbff]/.test(actual[first - 1] ?? '') ? first - 1 : first
  return `at index ${formatCount(offset + index)}: expected ${codePointAt(expected, index)}, got ${codePointAt(actual, index)}`
}

/** `lookAlikesOf` stops after this many candidates. */
const MAX_CANDIDATES = 1_000

/**
 * For a string that was not found: a line that names the first candidate which looks like it. Empty if there is none.
 */
export function lookAlikesOf(sought: unknown, candidates: Iterable<unknown>): string[] {
  let count = 0
  for (const candidate of typeof sought === 'string' ? candidates : []) {
    if (typeof candidate === 'string' && lookAlike(candidate, sought as string))
      return [`${quote(candidate)} differs from it ${describeCodePoints(candidate, sought as string)}`]
    if (++count >= MAX_CANDIDATES) break
  }
  return []
}
