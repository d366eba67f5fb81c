import { defineAsyncMatcher } from '../../core/definitions/define'
import { arg } from '../../core/definitions/entries'
import type { AsyncMatcher, Class } from '../../core/matcher-types'
import { optional } from '../../core/protocols/protocol'
import type { ExpectedError } from '../../matchers/errors/expected-error'
import { mismatch } from '../../outcome/verdict'
import { type TimeoutOptions, timeoutOf } from '../../waiting/deadline'
import { anError, aTimeout, errorPart, refusingNil, withError } from '../arguments'
import { aPromise, describeSettlement, settlementOf, stillPending, wordSettledAsFeared } from './settlement'

/**
 * Matches a promise that rejects, with anything that `matchError` takes. One that is still pending at the timeout is
 * invalid.
 *
 * @example
 * await expect(Promise.reject(new RangeError('too far'))).toRejectWith({ errorType: RangeError, message: /far/ })
 */
export const rejectWith: <Type extends Class = ErrorConstructor>(
  error?: ExpectedError<Type>,
  options?: TimeoutOptions,
) => AsyncMatcher = refusingNil(
  defineAsyncMatcher({
    name: 'rejectWith',
    args: [optional(anError), arg.options({ timeout: aTimeout })],
    prerequisite: aPromise,
    async match(promise: PromiseLike<unknown>, error?: ExpectedError<Class>, options?: TimeoutOptions) {
      const timeout = timeoutOf(options)
      const settlement = await settlementOf(promise, timeout)
      if (settlement.state === 'pending') return stillPending(timeout)
      return settlement.state === 'fulfilled'
        ? mismatch(() => describeSettlement(settlement))
        : errorPart(settlement.value, error)
    },
    message: (error) => `reject${withError(error)}`,
    negatedFailureMessage: (promise, error) => wordSettledAsFeared(promise, `reject${withError(error)}`),
  }),
  'for any error, leave it out',
  true,
)
