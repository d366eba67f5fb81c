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

// Not a callback in general: `String` and `Number` are classes, and fine transforms.
const aTransform = entry((value) => (isCallable(aValue(value)) ? value : reject('a function', value)))

/**
 * Matches a value whose transformed value meets the condition. A transform that throws is invalid. One that
 * returns a promise needs `toMeetAsync`.
 *
 * @valueOnly
 * @example
 * expect(new Date(0)).toMeet(map((date) => date.getUTCFullYear(), 1970))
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
