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

/** Judges a thrown value. A failure also shows that value, its causes and where it was thrown. */
export function judgeThrown(error: unknown, expected: Check | undefined): Answer {
  return withFacts(!expected || judgeError(error, expected), thrownFacts(error))
}

/**
 * Matches a function that throws. Throwing `undefined` counts too.
 *
 * A string that you give on its own has to be part of the error's message. A string that you give as `{ message }` has
 * to be the whole message.
 *
 * With `.not` and an expected error, the assertion also passes when the function throws a different error. To say that
 * nothing is thrown, write `.not.toMeet(throwError())`.
 *
 * `toMeet(throwError(…))` behaves alike under every runner. The methods `toThrow` and `toThrowError` belong to the
 * runner. They use this matcher only when their argument is an object that the runner would not check, such as
 * `{ errorType: RangeError }`.
 *
 * For an async function, use `toMeetAsync(throwError(…))`, or call the function and use `toRejectWith`.
 *
 * @subject A function, which is called with no arguments. After `.rejects`, the subject is the reason for the
 * rejection.
 * @judges a function
 * @param expected A class, a part of the message, a RegExp for the message, an error to equal, a matcher, or an object
 * with one or more of the keys `errorType`, `specificError`, `message`, `properties` and `errorHandler`. Leave it out
 * to accept any error.
 * @example
 * const parse = (text) => () => JSON.parse(text)
 * expect(parse('{')).toMeet(throwError({ errorType: SyntaxError, message: /JSON/ }))
 * expect(parse('{')).toThrow({ errorType: SyntaxError })
 * expect(parse('{')).toMeet(throwError('JSON'))
 * expect(parse('{}')).not.toMeet(throwError())
 * @failing
 * const save = () => { throw new Error('the disk is full') }
 * expect(save).toMeet(throwError({ errorType: Error, message: 'full' }))
 * // Expected: to throw a kind of Error, whose message should equal 'full'
 * // But:      .message: expected 'full', got 'the disk is full'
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
 * Matches an error that you already have, such as one that you caught or one that a mock was called with.
 *
 * A string that you give on its own has to be part of the error's message. A string that you give as `{ message }` has
 * to be the whole message.
 *
 * @subject An error, or any other value that was thrown. For a function use `throwError`, and for a promise use
 * `rejectWith`.
 * @judges a thrown value
 * @param expected A class, a part of the message, a RegExp for the message, an error to equal, a matcher, or an object
 * with one or more of the keys `errorType`, `specificError`, `message`, `properties` and `errorHandler`.
 * @example
 * const error = Object.assign(new RangeError('too far'), { code: 'E_RANGE' })
 * expect(error).toMatchError({ errorType: RangeError, message: 'too far', properties: { code: 'E_RANGE' } })
 * expect(error).toMatchError('far')
 * @failing
 * expect(new RangeError('too far')).toMatchError({ message: 'far' })
 * // Expected: to be an error whose message should equal 'far'
 * // But:      .message: expected 'far', got 'too far'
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
