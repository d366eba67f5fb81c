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
 * Matches a promise that rejects, with anything that `matchError` takes. One that is still pending at the timeout is
 * invalid.
 *
 * @example
 * await expect(Promise.reject(new RangeError('too far'))).toRejectWith({ errorType: RangeError, message: /far/ })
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
