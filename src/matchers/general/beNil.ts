import { defineBuiltIn } from '../../core/definitions/built-in'
import { anySubject } from '../../core/definitions/engine'
import { arg } from '../../core/definitions/entries'
import { part } from '../../core/definitions/parts'
import { phrase } from '../../core/definitions/phrase'
import type { AsyncCondition, AsyncProof, Matcher } from '../../core/matcher-types'
import { optional } from '../../core/protocols/protocol'
import { isNil } from '../../values/guards'

/** A subject's type without nil. An unknown one stays unknown. */
export type Present<Subject> = Subject extends null | undefined
  ? never
  : Subject extends PromiseLike<infer Value>
    ? NonNullable<Awaited<Value>> | Subject
    : Subject

/**
 * Matches `null` and `undefined`.
 *
 * @example
 * expect(new Map().get('key')).toBeNil()
 */
export const beNil: () => Matcher = defineBuiltIn({
  name: 'beNil',
  args: [],
  prerequisite: anySubject,
  match: (actual) => isNil(actual),
  message: 'be nil',
})

/**
 * Matches a value that is not nil and, if a condition is given, meets it.
 *
 * @example
 * expect(0).toBePresent()
 * expect(3).toBePresent(beGreaterThan(2))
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
