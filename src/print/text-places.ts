// The places where two lines of text differ.

import { max } from '../runtime/intrinsics'
import type { Gap } from './align'
import { gapsBetween } from './align'
import { oncePerMessage } from './room'
import { firstDifference, formatCount, quote } from './strings'

/** The index at which one difference starts, in each text. */
export interface TextPlace {
  readonly actual: number
  readonly expected: number
}

/** An excerpt shows this many characters before the index of interest, and twice as many from that index on. */
const CONTEXT = 20
/** Texts that go on for longer than this after their first difference are not diffed character by character. */
const MAX_ALIGNED = 200_000
const MAX_MISSES = 100_000
const MAX_PLACES = 1_000

/** The part of a string around an index. */
export function excerpt(text: string, index: number): string {
  const start = max(0, index - CONTEXT)
  const end = index + CONTEXT * 2
  return `${start > 0 ? '…' : ''}${quote(text.slice(start, end))}${end < text.length ? '…' : ''}`
}

/**
 * Compares two texts of the same length index by index. If they differ in very many places, only the first is returned.
 */
function placesByIndex(actual: string, expected: string, first: number): TextPlace[] {
  const places: TextPlace[] = []
  for (let index = first; index < actual.length; ) {
    if (places.push({ actual: index, expected: index }) > MAX_PLACES) return places.slice(0, 1)
    index += CONTEXT
    index += firstDifference(actual.slice(index), expected.slice(index))
  }
  return places
}

/** Differences that lie close together count as one place, as one excerpt shows them all. */
export const placesOfDifference: (actual: string, expected: string) => TextPlace[] = oncePerMessage(
  (actual, expected) => {
    const first = firstDifference(actual, expected)
    const onlyFirst = [{ actual: first, expected: first }]
    if (max(actual.length, expected.length) - first > MAX_ALIGNED)
      return actual.length === expected.length ? placesByIndex(actual, expected, first) : onlyFirst
    const isSame = (left: number, right: number): boolean => actual[first + left] === expected[first + right]
    const gaps = gapsBetween(actual.length - first, expected.length - first, isSame, { misses: MAX_MISSES })
    const places = gaps
      ?.filter(({ actualStart }, index) => index === 0 || actualStart - (gaps[index - 1] as Gap).actualEnd >= CONTEXT)
      .map((gap) => ({ actual: first + gap.actualStart, expected: first + gap.expectedStart }))
    return places && places.length > 1 ? places : onlyFirst
  },
)

export const describeTextPlace = (actual: string, expected: string, place: TextPlace): string =>
  `index ${formatCount(place.actual)}: expected ${excerpt(expected, place.expected)}, got ${excerpt(actual, place.actual)}`
