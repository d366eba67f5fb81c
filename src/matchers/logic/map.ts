import { aCondition, accepting, aValue } from '../../core/arguments'
import { judge } from '../../core/check'
import { defineMatcher } from '../../core/definitions/define'
import { anySubject } from '../../core/definitions/engine'
import type { AsyncCondition, Known, Matcher, Settled } from '../../core/matcher-types'
import { phraseOf, within } from '../../outcome/outcome'
import { matched } from '../../outcome/verdict'
import type { Steps } from '../../outcome/work'
import { print } from '../../print/print'
import { isCallable, resultOf } from '../errors/call'

export type Transform<Subject, Result> = { transform(actual: Subject): Result }['transform']

// Not a callback in general: `String` and `Number` are classes, and fine transforms.
const aTransform = (value: unknown): ((actual: unknown) => unknown) =>
  accepting('a function', isCallable)(aValue(value))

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
) => Matcher<Subject> = defineMatcher({
  name: 'map',
  usesEngine: true,
  args: [aTransform, aCondition],
  prerequisite: anySubject,
  *match(actual, transform, condition): Steps {
    const call = yield* resultOf(() => transform(actual), 'the transform')
    if ('status' in call) return call
    const outcome = yield judge(condition, call.value)
    return outcome.status === 'match'
      ? matched(() => `it becomes ${print(call.value)}`)
      : within(outcome, [], 'once transformed')
  },
  message: (_transform, condition) => `${phraseOf(condition)} once transformed`,
})
