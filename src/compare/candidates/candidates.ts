import { NativeSet } from '../../runtime/intrinsics'
import type { Place } from '../place'

// Comparing every expected value with every item takes quadratic time. The files in this folder pick the few items, the
// "candidates", that could match each one.
//
// This only saves time, and must never change a verdict. `npm run test:no-candidates` runs the specs with every item as
// a candidate, to check that.

/**
 * The indexes of some items. Expected values with the same candidates share one array, as pairing uses it as a Map key.
 * A group of one item need not be shared.
 */
export type Group = readonly number[]

/** The items that an expected value has to be compared with. */
export interface Shortlist {
  /** The items that are nearly sure to match, if that is known. */
  readonly likely: Group | undefined
  /** Every item that could match or be invalid. All others are sure to be a mismatch. */
  candidates(): Group
}

export interface ItemFinder {
  shortlistFor(expected: unknown, place: Place): Shortlist
}

export interface ExpectedFinder {
  /** The indexes of all the expected values that could match the subject or be invalid, the likely ones first. */
  candidatesFor(subject: unknown): Iterable<number>
}

/** All the expected values that will be looked up among the items, and the rules (`place`) that they all share. */
export interface Sought {
  readonly values: ArrayLike<unknown>
  readonly place: Place
}

export interface Candidates {
  /** For looking up many expected values among items. */
  amongItems(items: ArrayLike<unknown>, sought?: Sought): ItemFinder
  /** For looking up many subjects among expected values. */
  amongExpected(expected: readonly unknown[]): ExpectedFinder
}

/**
 * Yields `first`, and then the indexes of `rest` that were not in it. `rest` is called only if the loop gets that far.
 */
export function* firstThenRest(first: Iterable<number>, rest: () => Iterable<number>): Iterable<number> {
  const given = new NativeSet<number>()
  for (const index of first) {
    given.add(index)
    yield index
  }
  for (const index of rest()) if (!given.has(index)) yield index
}

/** The candidates of a shortlist, the likely ones first. */
export const inLikelyOrder = ({ likely, candidates }: Shortlist): Iterable<number> =>
  likely ? firstThenRest(likely, candidates) : candidates()
