import { defineAsyncBuiltIn } from '../../core/definitions/built-in'
import { arg } from '../../core/definitions/entries'
import { withFacts } from '../../core/definitions/facts'
import { part } from '../../core/definitions/parts'
import { valueThat } from '../../core/definitions/phrase'
import type { AsyncCondition, AsyncMatcher, Settled } from '../../core/matcher-types'
import { unlessBareValue } from '../../matchers/common-slips'
import { mismatch } from '../../outcome/verdict'
import { printSubject } from '../../print/subject'
import { type TimeoutOptions, timeoutOf } from '../../waiting/time/deadline'
import { aTimeout } from '../arguments'
import { aPromise, describeSettlement, settlementOf, stillPending } from './settlement'

/**
 * Matches a promise that resolves to a value that meets the condition. A promise that rejects does not match, and the
 * failure shows its error. The matcher is async, so await the assertion.
 *
 * @subject A promise. One that is still pending at the timeout fails with or without `.not`.
 * @param condition A matcher, a function that returns a boolean, or a value to equal.
 * @example
 * await expect(Promise.resolve({ id: 7 })).toResolveTo({ id: 7 })
 * await expect(Promise.resolve(['Rex'])).toResolveTo(['Rex'])
 * await expect({ user: Promise.resolve('Ann') }).toMeetAsync(haveProperties({ user: resolveTo('Ann') }))
 * @failing
 * await expect(Promise.reject(new Error('offline'))).toResolveTo({ id: 7 })
 * // Expected: to resolve to { id: 7 }
 * // But:      it rejected with Error('offline')
 */
export const resolveTo: <Subject = unknown>(
  condition: AsyncCondition<Settled<Subject>>,
  options?: TimeoutOptions,
) => AsyncMatcher<Subject> = defineAsyncBuiltIn({
  name: 'resolveTo',
  args: [arg.condition, arg.options({ timeout: aTimeout })],
  prerequisite: aPromise,
  async match(promise: PromiseLike<unknown>, condition: AsyncCondition<unknown>, options?: TimeoutOptions) {
    const timeout = timeoutOf(options)
    const settlement = await settlementOf(promise, timeout)
    if (settlement.state === 'pending') return stillPending(timeout)
    if (settlement.state === 'rejected') return mismatch(() => describeSettlement(settlement))
    const answer = unlessBareValue(part([], settlement.value, condition), promise, settlement.value, condition)
    return withFacts(answer, { Value: () => printSubject(settlement.value) })
  },
  message(condition) {
    const value = valueThat(condition)
    return value === 'any value' ? 'resolve' : `resolve to ${value}`
  },
})
