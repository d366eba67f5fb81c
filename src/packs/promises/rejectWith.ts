import { defineAsyncBuiltIn } from '../../core/definitions/built-in'
import { arg } from '../../core/definitions/entries'
import type { AsyncMatcher, Class } from '../../core/matcher-types'
import { optional } from '../../core/protocols/protocol'
import type { ExpectedError } from '../../matchers/errors/expected-error'
import { judgeThrown } from '../../matchers/errors/throwError'
import { anything } from '../../matchers/logic/anything'
import { mismatch } from '../../outcome/verdict'
import { type TimeoutOptions, timeoutOf } from '../../waiting/time/deadline'
import { aTimeout, prepareError, withError } from '../arguments'
import { aPromise, describeSettlement, settlementOf, stillPending } from './settlement'

/**
 * Matches a promise that rejects with the expected error. The matcher is async, so await the assertion.
 *
 * A string that you give on its own has to be part of the error's message. A string that you give as `{ message }` has
 * to be the whole message. With `.not`, the assertion also passes when the promise rejects with a different error.
 *
 * @subject A promise. One that is still pending at the timeout fails with or without `.not`.
 * @param error A class, a part of the message, a RegExp for the message, an error to equal, a matcher, or an object
 * with one or more of the keys `errorType`, `specificError`, `message`, `properties` and `errorHandler`. Leave it out
 * to accept any error.
 * @example
 * await expect(Promise.reject(new RangeError('too far'))).toRejectWith({ errorType: RangeError, message: /far/ })
 * await expect(Promise.reject(new RangeError('too far'))).toRejectWith('far')
 * @failing
 * await expect(Promise.resolve(7)).toRejectWith(RangeError)
 * // Expected: to reject with a kind of RangeError
 * // But:      it fulfilled with 7
 */
export const rejectWith: <Type extends Class = ErrorConstructor>(
  error?: ExpectedError<Type>,
  options?: TimeoutOptions,
) => AsyncMatcher = defineAsyncBuiltIn({
  name: 'rejectWith',
  args: [optional(anything()), arg.options({ timeout: aTimeout })],
  prepare: prepareError,
  prerequisite: aPromise,
  async match(promise: PromiseLike<unknown>, expected, options) {
    const timeout = timeoutOf(options)
    const settlement = await settlementOf(promise, timeout)
    if (settlement.state === 'pending') return stillPending(timeout)
    return settlement.state === 'fulfilled'
      ? mismatch(() => describeSettlement(settlement))
      : judgeThrown(settlement.value, expected)
  },
  message: (expected) => `reject${withError(expected)}`,
})
