import { aValue, type Entry, entry } from '../core/arguments'
import type { Check } from '../core/check'
import type { Class, Matcher } from '../core/matcher-types'
import { anExpectedError, type ExpectedError } from '../matchers/errors/expected-error'
import { satisfy } from '../matchers/logic/satisfy'
import { phraseOf } from '../outcome/outcome'
import { print } from '../print/print'
import { type AsymmetricMatcher, isAsymmetric, isDuration, isNil, LONGEST_DELAY } from '../values/guards'
import { originOf } from '../values/origin'
import type { TimeoutOptions } from '../waiting/time/deadline'

// How the matchers in this folder, for dates, HTTP, mocks, promises and streams, check their arguments.

export const aTimeout: Matcher = satisfy(isDuration, `be a number of milliseconds from 0 to ${LONGEST_DELAY}`)

/** Throws unless the argument is an array, or a matcher for the whole array. */
export function checkList(list: unknown, items: string): asserts list is readonly unknown[] | AsymmetricMatcher {
  if (!Array.isArray(list) && !isAsymmetric(list))
    throw new TypeError(
      `expected an array of ${items}, or a matcher for one, got ${print(list)}; put them in [ ], even if there is only one`,
    )
  aValue(list)
}

/**
 * Checks a list argument that is followed by an options argument. The list is checked before the options. Otherwise a
 * call that forgot the brackets, such as `haveCall('GET', { id: 7 })`, would be blamed for the unknown option `id`.
 * `null` and `undefined` are let through, for the matcher itself to accept or refuse.
 */
export const aListOf = (items: string): Entry<unknown> =>
  entry((list) => {
    if (!isNil(list)) checkList(list, items)
    return list
  })

/** The arguments of a matcher that takes an error and then a timeout. */
export type ErrorArguments = [error?: ExpectedError<Class>, options?: TimeoutOptions]

/**
 * Reads `ErrorArguments`. `undefined` as the error is probably a typo, so it is allowed only as a placeholder before
 * the options.
 */
export function prepareError(
  ...given: ErrorArguments
): [expected: Check | undefined, options: TimeoutOptions | undefined] {
  const [error, options] = given
  if (error === undefined && given.length !== 1) return [undefined, options]
  if (isNil(error)) throw new TypeError(`got ${print(error)}; for any error, leave it out`)
  return [anExpectedError(error), options]
}

/** An expected error as it reads after "fail" or "reject". */
export const withError = (expected: Check | undefined): string => (expected ? ` with ${phraseOf(expected)}` : '')

/** Lines for a failure: the error, and below it the place where it was thrown. */
export const errorLines = (opening: string, error: unknown): string[] => [
  `${opening} ${print(error)}`,
  ...originOf(error).map((frame) => `from ${frame}`),
]

/** Throws for a bad argument, with the line that called `callee` on top of the stack. */
export function refuseCall(callee: CallableFunction, fault: string): never {
  const error = new TypeError(fault)
  Error.captureStackTrace?.(error, callee)
  throw error
}

export const printGiven = (args: readonly unknown[]): string =>
  args.map((argument) => print(argument)).join(', ') || 'none'
