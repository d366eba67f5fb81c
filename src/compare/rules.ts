import type { Outcome } from '../outcome/outcome'
import type { Work } from '../outcome/work'
import type { Members } from '../values/guards'
import type { Place } from './place'

/** What a matcher asks of a subject in plain values: a subject that differs from these is a mismatch. */
export interface PlainParts {
  readonly value: unknown
  readonly isPartial?: boolean
  readonly isStrict?: boolean
  /**
   * For a matcher with allowances, such as `datesWithin`: its plain value, and the place at which that is compared. Equal
   * allowances have the same `name`. An older copy of this package does not know this, so `value` then asks for nothing.
   */
  readonly withAllowances?: { readonly value: unknown; readonly place: Place; readonly name: string }
  /** For `haveProperties`: all the keys of its pattern. */
  readonly patternKeys?: readonly PropertyKey[]
}

/** Where in the subject a matcher is applied. */
export interface Position {
  /** How many levels into the data. */
  readonly dataDepth?: number
  /** The value is a member that a pattern names. */
  readonly isNamedMember?: boolean
}

/** What a comparison has to know of matchers, which are defined in a layer above it. */
export interface Nesting {
  /** Whether an expected value is applied rather than compared. */
  isMatcher(expected: object): boolean
  apply(actual: unknown, expected: object, place: Place, position: Position): Work
  plainPartsOf(matcher: object): PlainParts | undefined
  /** The slip, if there is one, in holding a member against this value. */
  slipOfMember(actual: unknown, expected: unknown, key: PropertyKey): Outcome | undefined
  /** The verdict on a member that a partial pattern lists and the subject lacks. */
  judgeMissing(expected: unknown, owner: unknown, key: PropertyKey): Outcome
}

export interface Rules {
  /** Classes and `undefined` members count, and `[matchable]()` speaks alone. */
  readonly isStrict: boolean
  /** The user's say on two values, if there are equality testers. */
  readonly askTesters: ((actual: unknown, expected: unknown) => boolean | undefined) | undefined
  /** Decides on two errors that have one message, in place of their classes and members. */
  readonly equalErrors?: ((actual: Members, expected: Members) => boolean) | undefined
  readonly nesting: Nesting
}
