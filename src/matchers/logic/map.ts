import { aValue, entry, reject } from '../../core/arguments'
import { conditionOf } from '../../core/conditions'
import { defineBuiltIn } from '../../core/definitions/built-in'
import { anySubject } from '../../core/definitions/engine'
import { anyValue } from '../../core/definitions/entries'
import { part } from '../../core/definitions/parts'
import { phrase } from '../../core/definitions/phrase'
import type { AsyncCondition, Known, Matcher, Settled } from '../../core/matcher-types'
import { isCallable, withResult } from '../errors/call'

export type Transform<Subject, Result> = { transform(actual: Subject): Result }['transform']

// `aCallback` would refuse `String` and `Number`, since they are classes. But they are fine as transforms.
const aTransform = entry((value) => (isCallable(aValue(value)) ? value : reject('a function', value)))

/**
 * Passes the subject to a function, and checks what that function returns. If the function throws, the assertion fails
 * with or without `.not`.
 *
 * @subject Any value.
 * @param transform A function of the subject. An async one needs `toMeetAsync`.
 * @param condition What the result has to meet: a matcher, a function that returns a boolean, or a value to equal.
 * @valueOnly This matcher has no method on `expect(…)`. Import it, and nest it or apply it with `toMeet`.
 * @example
 * expect('12').toMeet(map(Number, 12))
 * expect(new Date(0)).toMeet(map((date) => date.getUTCFullYear(), 1970))
 * @failing
 * expect('12').toMeet(map(Number, beGreaterThan(20)))
 * // Expected: to be greater than 20 once transformed
 * // But:      its transformed value: expected to be greater than 20, got 12
 */
export const map: <Subject = unknown, Result = unknown>(
  transform: Transform<Settled<Subject>, Result>,
  condition: AsyncCondition<Known<Settled<Result>>>,
) => Matcher<Subject> = defineBuiltIn({
  name: 'map',
  args: [aTransform, anyValue],
  prepare: (transform: Transform<unknown, unknown>, condition: unknown) => [transform, conditionOf(condition)],
  prerequisite: anySubject,
  match: (actual, transform, condition) =>
    withResult(
      () => transform(actual),
      'the transform',
      (result) => part([], result, condition, 'its transformed value'),
    ),
  message: (_transform, condition) => `${phrase(condition)} once transformed`,
})
