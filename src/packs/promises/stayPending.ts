import { defineAsyncMatcher } from '../../core/definitions/define'
import { arg } from '../../core/definitions/entries'
import type { AsyncMatcher } from '../../core/matcher-types'
import { mismatch } from '../../outcome/verdict'
import type { TimeoutOptions } from '../../waiting/deadline'
import { aTimeout } from '../arguments'
import { aPromise, describeSettlement, settlementOf } from './settlement'

/**
 * Matches a promise that has not settled by the timeout. Here its default is 0, which is one turn of the event loop.
 *
 * @example
 * await expect(new Promise(() => {})).toStayPending()
 */
export const stayPending: (options?: TimeoutOptions) => AsyncMatcher = defineAsyncMatcher({
  name: 'stayPending',
  args: [arg.options({ timeout: aTimeout })],
  prerequisite: aPromise,
  async match(promise: PromiseLike<unknown>, options?: TimeoutOptions) {
    const settlement = await settlementOf(promise, options?.timeout ?? 0, true)
    return settlement.state === 'pending' || mismatch(() => describeSettlement(settlement))
  },
  message: (options) => `stay pending${options?.timeout ? ` for ${options.timeout} ms` : ''}`,
})
