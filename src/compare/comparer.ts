import type { Outcome } from '../outcome/outcome'
import type { Work } from '../outcome/work'
import type { EndlessGetters } from '../values/state/endless-getters'
import type { Candidates } from './candidates/candidates'
import type { Pairing } from './pairing/pairing'
import type { Place } from './place'
import type { Nesting, Rules } from './rules'

/** A comparison under way. This is all that the code for lists, records, getters and pairing knows of the walk. */
export interface Comparer {
  readonly rules: Rules
  /** Whether to find every difference, or to stop at the first mismatch. */
  readonly isThorough: boolean
  /** Whether the pair in hand is a member that the test names, and no item that is only being tried. */
  readonly namesMembers: boolean
  readonly helpers: Helpers
  /** Compares a pair that has to match. Never throws. */
  compare(actual: unknown, expected: unknown, place?: Place): Work
  /** Compares a pair that is only one of several choices, so that its failure leaves nothing assumed. */
  attempt(actual: unknown, expected: unknown, place?: Place, isThorough?: boolean): Work
  /** Counts a long list as work that is worth remembering, though it holds no objects. */
  noteLength(length: number): void
  /** Gives comparers that start from this place in the data, after this one has moved on. */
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

/** An any-order match that failed. */
export interface Unpaired {
  readonly items: ArrayLike<unknown>
  readonly wanted: ArrayLike<unknown>
  readonly pairing: Pairing
  readonly allowsExtra: boolean
  readonly nesting: Nesting
  placeOf(wanted: number): Place
  /** Every difference of a pair, if that was found on the way. */
  known(wanted: number, item: number): Outcome | undefined
}

/** Words the mismatch of two collections. That changes no verdict, so report/ supplies it. */
export interface Explainer {
  lists(byIndex: Outcome, lists: Lists, comparer: Comparer): Outcome
  unpaired(unpaired: Unpaired, comparer: Comparer): Outcome
}
