import type { Outcome } from '../outcome/outcome'
import type { Work } from '../outcome/work'
import type { EndlessGetters } from '../values/state/endless-getters'
import type { Candidates } from './candidates/candidates'
import type { Pairing } from './pairing/pairing'
import type { Place } from './place'
import type { Nesting, Rules } from './rules'

/**
 * A comparison in progress. The code for lists, records, getters and pairing calls back through it to compare inner
 * values.
 */
export interface Comparer {
  readonly rules: Rules
  /** Whether to find every difference, or to stop at the first mismatch. */
  readonly isThorough: boolean
  /**
   * Whether the test points directly at the value being compared, as at the subject or at a property that
   * `haveProperties` lists. It is false while `attempt` only tries an item to see whether it fits. Likely mistakes in
   * the test are reported only for a value that the test points at. See `Run.named`.
   */
  readonly namesMembers: boolean
  readonly helpers: Helpers
  /** Compares two values that must match for the whole to match. Never throws. */
  compare(actual: unknown, expected: unknown, place?: Place): Work
  /**
   * Compares two values that are allowed to differ, as when searching a Set for the item that matches an expected one.
   * If they differ, the rest of the comparison is unaffected.
   */
  attempt(actual: unknown, expected: unknown, place?: Place, isThorough?: boolean): Work
  /**
   * Tells the comparer the length of a list that was compared, which counts towards the cost of the comparison. Only
   * the outcomes of costly comparisons are cached, and a long list is costly.
   */
  noteLength(length: number): void
  /**
   * Saves the current position in the data. Returns a function that makes a new comparer which starts at that position.
   * It is called later, when a failure message is built.
   */
  bookmark(): (isThorough: boolean) => Comparer & { readonly stepsInCycles: number }
}

/** What the parts of one comparison share. Each is made when it is first needed. */
export interface Helpers {
  candidates(): Candidates
  endlessGetters(): EndlessGetters
  explainer(): Explainer
}

export interface Lists {
  readonly actual: ArrayLike<unknown>
  readonly expected: ArrayLike<unknown>
  readonly place: Place
}

/** What is known after the items of two unordered lists could not all be paired. */
export interface Unpaired {
  readonly items: ArrayLike<unknown>
  readonly wanted: ArrayLike<unknown>
  readonly pairing: Pairing
  readonly allowsExtra: boolean
  readonly nesting: Nesting
  placeOf(wanted: number): Place
  /**
   * The outcome, with all its differences, of comparing the expected value at index `wanted` with the item at index
   * `item`. Undefined unless pairing has already worked it out.
   */
  known(wanted: number, item: number): Outcome | undefined
}

/** Explains why two collections differ. It affects only the message, so it is implemented in report/. */
export interface Explainer {
  lists(byIndex: Outcome, lists: Lists, comparer: Comparer): Outcome
  unpaired(unpaired: Unpaired, comparer: Comparer): Outcome
}
