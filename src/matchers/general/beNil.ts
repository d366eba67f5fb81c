import { defineBuiltIn } from '../../core/definitions/built-in'
import { anySubject } from '../../core/definitions/engine'
import { arg } from '../../core/definitions/entries'
import { part } from '../../core/definitions/parts'
import { phrase } from '../../core/definitions/phrase'
import type { AsyncCondition, AsyncProof, Matcher } from '../../core/matcher-types'
import { optional } from '../../core/protocols/protocol'
import { isNil } from '../../values/guards'

/** The subject's type without `null` and `undefined`. `unknown` stays `unknown`. */
export type Present<Subject> = Subject extends null | undefined
  ? never
  : Subject extends PromiseLike<infer Value>
    ? NonNullable<Awaited<Value>> | Subject
    : Subject

/**
 * Matches `null` and `undefined`.
 *
 * A promise is neither of them, whatever it resolves to. If you forget an `await`, `.not.toBeNil()` passes.
 *
 * @subject Any value.
 * @judges a value that is no promise
 * @example
 * expect(null).toBeNil()
 * expect(new Map().get('key')).toBeNil()
 * @failing
 * expect(0).toBeNil()
 * // Expected: to be nil
 */
export const beNil: () => Matcher = defineBuiltIn({
  name: 'beNil',
  args: [],
  prerequisite: anySubject,
  match: (actual) => isNil(actual),
  message: 'be nil',
})

/**
 * Matches any value but `null` and `undefined`. So `0`, `''` and `false` match.
 *
 * A promise matches too, whatever it resolves to, so await it first.
 *
 * @subject Any value.
 * @param condition A further check of the value: a matcher, a function that returns a boolean, or a value to equal.
 * @example
 * expect(0).toBePresent()
 * expect(3).toBePresent(beGreaterThan(2))
 * @failing
 * expect(null).toBePresent()
 * // Expected: to be present
 */
export const bePresent: <Subject = unknown, Narrowed = unknown>(
  condition?: AsyncProof<Present<Subject>, Narrowed>,
) => Matcher<Subject, NonNullable<Subject> & Narrowed> = defineBuiltIn({
  name: 'bePresent',
  args: [optional(arg.condition)],
  prerequisite: anySubject,
  match: (actual: unknown, condition?: AsyncCondition<unknown>) =>
    !isNil(actual) && (condition === undefined || part([], actual, condition)),
  message: (condition) => `be present${condition === undefined ? '' : ` and ${phrase(condition)}`}`,
})
