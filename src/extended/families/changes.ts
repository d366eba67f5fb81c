// The methods whose subject is a function, which they call. If that function returns a promise, it is not awaited.

import { type Answer, invalid, type Matcher, matched, mismatch, print, type Verdict } from '../../index'
import { aFunction } from '../arguments'
import type { Check } from '../internals'
import {
  accepting,
  anExpectedError,
  anySubject,
  anyValue,
  defineBuiltIn,
  isAsymmetric,
  isFunction,
  isRegExp,
  isRejectionReason,
  isThenable,
  judgeThrown,
  maybe,
  nameOfCallback,
  only,
  phraseOf,
} from '../internals'

const anAction = only(isFunction, 'only a function can be called; wrap the code in () => …')

const aDifference = accepting(
  'a number or a bigint',
  (by): by is number | bigint | undefined =>
    by === undefined || typeof by === 'bigint' || (typeof by === 'number' && !Number.isNaN(by)),
)

const describeChange = (before: unknown, after: unknown): string =>
  Object.is(before, after) ? `it stayed ${print(after)}` : `it went from ${print(before)} to ${print(after)}`

/**
 * Passes for a function that changes a number by exactly `by`, which is 1 by default. `probe` is a function that
 * returns the number. It is called before and after the subject is.
 */
export const toChangeBy: (probe: () => number | bigint, by?: number | bigint) => Matcher = defineBuiltIn({
  name: 'toChangeBy',
  args: [aFunction, maybe(aDifference)],
  prerequisite: anAction,
  match(action: () => unknown, probe: () => number | bigint, by: number | bigint = 1) {
    const before = probe()
    action()
    const after = probe()
    if (isThenable(before))
      return invalid('the probe returned a promise, which is no number; use change with toMeetAsync')
    const difference =
      typeof before === 'bigint' && typeof after === 'bigint' ? after - before : Number(after) - Number(before)
    return (difference === by ? matched : mismatch)(() => describeChange(before, after))
  },
  message: (probe, by = 1) => `change ${nameOfCallback(probe)} by ${print(by)}`,
})

/**
 * Passes for a function that changes a value to `to`, as `===` sees it. `probe` is a function that returns the value.
 * It is called before and after the subject is. If the value is `to` from the start, the subject does not match.
 */
export const toChangeTo: <Value = unknown>(probe: () => Value, to: Value) => Matcher = defineBuiltIn({
  name: 'toChangeTo',
  args: [
    aFunction,
    accepting('a value that === can find', (to): to is unknown => !Number.isNaN(to) && !isAsymmetric(to)),
  ],
  prerequisite: anAction,
  match(action: () => unknown, probe: () => unknown, to: unknown) {
    const before = probe()
    if (before === to) return mismatch('it had that value already, so the function was not called')
    action()
    const after = probe()
    return (after === to ? matched : mismatch)(() => describeChange(before, after))
  },
  message: (probe, to) => `change ${nameOfCallback(probe)} to ${print(to)}`,
})

function judgeCall(action: () => unknown, expected: Check): Answer {
  let returned: unknown
  try {
    returned = action()
  } catch (thrown) {
    return judgeThrown(thrown, expected)
  }
  const advice = isThenable(returned) ? '; for its rejection, write await expect(action()).rejects' : ''
  return mismatch(() => `it did not throw, and returned ${print(returned)}${advice}`)
}

/** Passes for a function that throws an error of that class, with that whole message or one that matches the RegExp. */
export const toThrowWithMessage: (type: CallableFunction | NewableFunction, message: string | RegExp) => Matcher =
  defineBuiltIn({
    name: 'toThrowWithMessage',
    args: [
      anyValue,
      accepting(
        'a message that is not empty, or a RegExp',
        (message): message is string => isRegExp(message) || (typeof message === 'string' && message !== ''),
      ),
    ],
    prepare: (errorType: unknown, message: string | RegExp) => [anExpectedError({ errorType, message })],
    prerequisite: anySubject,
    match(actual: unknown, expected) {
      if (isRejectionReason(actual)) return judgeThrown(actual, expected)
      return isFunction(actual) ? judgeCall(actual, expected) : (anAction(actual) as Verdict)
    },
    message: (expected) => `throw ${phraseOf(expected)}`,
  })
