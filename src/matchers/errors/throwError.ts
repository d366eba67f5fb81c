import type { Check } from '../../core/check'
import { defineBuiltIn } from '../../core/definitions/built-in'
import { anySubject, only } from '../../core/definitions/engine'
import { anyValue } from '../../core/definitions/entries'
import { withFacts } from '../../core/definitions/facts'
import type { Answer, Class, Matcher } from '../../core/matcher-types'
import { optional } from '../../core/protocols/protocol'
import { phraseOf } from '../../outcome/outcome'
import { isRejectionReason } from '../../outcome/run'
import { invalid, mismatch, type Reason } from '../../outcome/verdict'
import { print } from '../../print/print'
import { linesOf } from '../../print/strings'
import { printThrown } from '../../print/thrown'
import { isNil, isThenable } from '../../values/guards'
import { originOf } from '../../values/origin'
import { afterCall, isCallable, NOT_CALLABLE } from './call'
import { anExpectedError, type ExpectedError, judgeError } from './expected-error'

const RETURNED_A_PROMISE =
  'it returned a promise; to check how that rejects, write await expect(action()).toRejectWith(…), or use toMeetAsync'

export const thrownFacts = (error: unknown): Record<string, Reason> => ({
  Thrown: () => linesOf(printThrown(error)),
  From: () => originOf(error),
})

/** The answer for a thrown value, which its failure shows with its causes and its origin. */
export function judgeThrown(error: unknown, expected: Check | undefined): Answer {
  return withFacts(!expected || judgeError(error, expected), thrownFacts(error))
}

/**
 * Matches a function that throws, be it only `undefined`. After `.rejects` the subject is the reason. The expected
 * error is a class, an error, a substring or RegExp of the message, a matcher, or any mix of the labels `errorType`,
 * `specificError`, `message`, `properties` and `errorHandler`. An async function needs `toMeetAsync`.
 * The method is ours only when it is given labels that the runner's own does not understand.
 *
 * @example
 * expect(() => JSON.parse('{')).toThrowError({ errorType: SyntaxError, message: /JSON/ })
 * expect(() => JSON.parse('{}')).not.toMeet(throwError())
 */
export const throwError: <Type extends Class = ErrorConstructor>(expected?: ExpectedError<Type>) => Matcher =
  defineBuiltIn({
    name: 'throwError',
    args: [optional(anyValue)],
    prepare: (...given: [expected?: unknown]) => [given.map(anExpectedError)[0]],
    prerequisite: anySubject,
    match(actual: unknown, expected) {
      if (isRejectionReason(actual)) return judgeThrown(actual, expected)
      if (!isCallable(actual)) return invalid(NOT_CALLABLE)
      return afterCall(actual, ({ ending, value }) => {
        if (ending === 'threw') return judgeThrown(value, expected)
        if (ending === 'promised') return invalid(RETURNED_A_PROMISE)
        return mismatch(() => `it did not throw, and returned ${print(value)}`)
      })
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
  defineBuiltIn({
    name: 'matchError',
    args: [anyValue],
    prepare: (expected: unknown) => [anExpectedError(expected)],
    prerequisite: only(
      (actual): actual is unknown => !isNil(actual) && typeof actual !== 'function' && !isThenable(actual),
      'only an error value can be matched (for a function use throwError, and for a promise .rejects)',
    ),
    match: (actual, expected) => withFacts(judgeError(actual, expected), { From: () => originOf(actual) }),
    message: (expected) => `be ${phraseOf(expected)}`,
  })
