import { maybe } from '../../core/arguments'
import type { Check } from '../../core/check'
import { defineMatcher } from '../../core/definitions/define'
import { anySubject, only } from '../../core/definitions/engine'
import type { Class, Matcher } from '../../core/matcher-types'
import { type Fact, MATCH, phraseOf, within } from '../../outcome/outcome'
import { currentRun } from '../../outcome/run'
import { invalid, mismatch } from '../../outcome/verdict'
import type { Steps } from '../../outcome/work'
import { print } from '../../print/print'
import { printThrown } from '../../print/thrown'
import { originFact } from '../../report/render'
import { isNil, isThenable } from '../../values/guards'
import { callOnce, isCallable, NOT_CALLABLE, settled } from './call'
import { anExpectedError, type ExpectedError } from './expected-error'

function* judgeThrown(error: unknown, expected: Check | undefined): Steps {
  const outcome = yield expected?.test(error) ?? MATCH
  const context = (): Fact[] => [{ label: 'Thrown', text: printThrown(error) }, originFact(error)]
  if (outcome.status !== 'match') return { ...within(outcome, []), context }
  return { status: 'match', context }
}

/**
 * Matches a function that throws, be it only `undefined`. After `.rejects` the subject is the reason. The expected
 * error is a class, an error, a substring or RegExp of the message, a matcher, or any mix of the labels `errorType`,
 * `specificError`, `message` and `errorHandler`. An async function needs `toMeetAsync`.
 * The method is ours only when it is given labels that the runner's own does not understand.
 *
 * @example
 * expect(() => JSON.parse('{')).toThrowError({ errorType: SyntaxError, message: /JSON/ })
 * expect(() => JSON.parse('{}')).not.toMeet(throwError())
 */
export const throwError: <Type extends Class = ErrorConstructor>(expected?: ExpectedError<Type>) => Matcher =
  defineMatcher({
    name: 'throwError',
    usesEngine: true,
    args: [maybe(anExpectedError)],
    prerequisite: anySubject,
    *match(actual, expected): Steps {
      const { rejection } = currentRun()
      if (rejection && Object.is(actual, rejection.reason)) return judgeThrown(actual, expected)
      if (!isCallable(actual)) return invalid(NOT_CALLABLE)
      const call = yield* settled(callOnce(actual))
      if (call.ending === 'promised')
        return invalid('it returned a promise; use await expect(…).rejects, or toMeetAsync')
      if (call.ending === 'threw') return judgeThrown(call.value, expected)
      return mismatch(() => `it did not throw, and returned ${print(call.value)}`)
    },
    message: (expected) => `throw${expected ? ` ${phraseOf(expected)}` : ''}`,
  })

/**
 * Matches an error value itself, against anything that `throwError` accepts.
 *
 * @example
 * await expect(Promise.reject(new RangeError('too far'))).rejects.toMatchError({ errorType: RangeError, message: 'too far' })
 */
export const matchError: <Type extends Class = ErrorConstructor>(expected: ExpectedError<Type>) => Matcher =
  defineMatcher({
    name: 'matchError',
    usesEngine: true,
    args: [anExpectedError],
    prerequisite: only(
      (actual): actual is unknown => !isNil(actual) && typeof actual !== 'function' && !isThenable(actual),
      'only an error value can be matched (for a function use throwError, and for a promise .rejects)',
    ),
    *match(actual, expected): Steps {
      const outcome = yield expected.test(actual)
      return { ...within(outcome, []), context: () => [originFact(actual)] }
    },
    message: (expected) => `be ${phraseOf(expected)}`,
  })
