import type { Outcome } from '../outcome/outcome'
import type { Work } from '../outcome/work'
import type { Members } from '../values/guards'
import type { Place } from './place'

/**
 * The plain values inside a matcher, such as `{ id: 7 }` in `haveProperties({ id: 7 })`. A subject that differs from
 * them cannot match, so they let us skip most items of a long list.
 */
export interface PlainParts {
  readonly value: unknown
  readonly isPartial?: boolean
  readonly isStrict?: boolean
  /**
   * Is used instead of `value` for a matcher with options such as `datesWithin`. `place` holds those options, and equal
   * options have the same `name`.
   *
   * Older versions of this package read only the outer `value`, and would apply it without the options. So when this
   * field is set, the outer `value` is an empty pattern, `{}`, which asks for no property.
   */
  readonly withAllowances?: { readonly value: unknown; readonly place: Place; readonly name: string }
  /** For `haveProperties`: all the keys of its pattern. */
  readonly patternKeys?: readonly PropertyKey[]
}

/** Where in the subject a matcher is applied. */
export interface Position {
  /** How many levels into the data. */
  readonly dataDepth?: number
  /** Set if the value is a property that a pattern lists, as `id` is in `haveProperties({ id: beKindOf(Number) })`. */
  readonly isNamedMember?: boolean
}

/**
 * How a comparison handles the matchers nested in an expected value. core/ implements it, as compare/ may not import
 * core/.
 */
export interface Nesting {
  /** Whether an expected value is a matcher, which is run on the subject instead of being compared with it. */
  isMatcher(expected: object): boolean
  apply(actual: unknown, expected: object, place: Place, position: Position): Work
  plainPartsOf(matcher: object): PlainParts | undefined
  /**
   * An invalid outcome if the expected value for a property is a likely mistake, such as a bare RegExp against a
   * string.
   */
  slipOfMember(actual: unknown, expected: unknown, key: PropertyKey): Outcome | undefined
  /**
   * The verdict when the subject lacks a property that the expected object lists. It can be a match only if that
   * property is `optional(…)`.
   */
  judgeMissing(expected: unknown, owner: unknown, key: PropertyKey): Outcome
}

export interface Rules {
  /**
   * Set for `matchDeeply`. Classes must be the same, `undefined` differs from a missing property, and an object with
   * `[matchable]()` is compared by that alone.
   */
  readonly isStrict: boolean
  /**
   * Asks the testers from `expect.addEqualityTesters`, if there are any. An undefined answer leaves the decision to us.
   */
  readonly askTesters: ((actual: unknown, expected: unknown) => boolean | undefined) | undefined
  /**
   * If given, it decides whether two errors with the same message are equal. Their classes and properties are then not
   * compared.
   */
  readonly equalErrors?: ((actual: Members, expected: Members) => boolean) | undefined
  readonly nesting: Nesting
}
