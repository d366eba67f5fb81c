import { NativeSet } from '../../runtime/intrinsics'
import type { Place } from '../place'

// Picking candidates only makes pairing quicker. Every verdict is the same if each pair is a candidate, which
// `npm run test:no-candidates` checks.

/** Indexes of items. Expected values with the same several candidates share one array, by which pairing keeps its state. */
export type Group = readonly number[]

/** The items that an expected value has to be compared with. */
export interface Shortlist {
  /** Those that are nearly sure to match, if that is known. */
  readonly likely: Group | undefined
  /** Every one that could match or be invalid. */
  candidates(): Group
}

export interface ItemFinder {
  shortlistFor(expected: unknown, place: Place): Shortlist
}

export interface ExpectedFinder {
  /** The indexes of all the expected values that could match the subject or be invalid, the likely ones first. */
  candidatesFor(subject: unknown): Iterable<number>
}

/** All the expected values that will be looked up at one place. */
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

/** Some indexes, and then those of the rest that were not among them. The rest is asked for only if it is reached. */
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
