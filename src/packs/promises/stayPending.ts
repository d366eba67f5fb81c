import { defineAsyncBuiltIn } from '../../core/definitions/built-in'
import { arg } from '../../core/definitions/entries'
import type { Answer, AsyncMatcher } from '../../core/matcher-types'
import { invalid, matched, mismatch, type Verdict } from '../../outcome/verdict'
import { isThenable } from '../../values/guards'
import type { TimeoutOptions } from '../../waiting/time/deadline'
import { aTimeout } from '../arguments'
import { isStreamOrRecording } from '../streams/feeds'
import { firstItems, judgeStream, type StreamReading } from '../streams/reading'
import { describeReading } from '../streams/story'
import { aPromise, describeSettlement, settlementOf } from './settlement'

export interface PendingOptions extends TimeoutOptions {
  /**
   * How long nothing may happen, in real milliseconds.
   *
   * @default 0 for a promise, which is one turn of the event loop
   */
  readonly timeout?: number | undefined
}

/**
 * The prerequisite of matchers that check a promise or a stream. The compile-time checks of `nimble-matchers/strict`
 * are generated from the tag below.
 *
 * @judges a promise or a stream
 */
function aPromiseOrStream(actual: unknown, options?: TimeoutOptions): boolean | Verdict {
  if (isThenable(actual) || !isStreamOrRecording(actual)) return aPromise(actual)
  return (
    options?.timeout !== undefined || invalid('to show that a stream stays silent, say for how long: { timeout: 50 }')
  )
}

function judgeSilence(reading: StreamReading): Answer {
  const story = (): string[] => describeReading(reading).slice(0, reading.kind === 'taken' ? 1 : undefined)
  if (reading.kind === 'open') return matched(story)
  return reading.kind === 'cancelled' || reading.kind === 'abandoned' ? invalid(story) : mismatch(story)
}

/**
 * Matches a promise that has neither resolved nor rejected by the timeout. It also matches a stream that has sent
 * nothing by then, and has neither ended nor failed. The matcher is async, so await the assertion.
 *
 * @subject A promise or a stream. For a stream you have to give a timeout.
 * @example
 * await expect(new Promise(() => {})).toStayPending()
 * await expect(new ReadableStream()).toStayPending({ timeout: 20 })
 * @failing
 * await expect(Promise.resolve(7)).toStayPending()
 * // Expected: to stay pending
 * // But:      it fulfilled with 7
 */
export const stayPending: (options?: PendingOptions) => AsyncMatcher = defineAsyncBuiltIn({
  name: 'stayPending',
  args: [arg.options({ timeout: aTimeout })],
  prerequisite: aPromiseOrStream,
  async match(actual: object, options?: TimeoutOptions) {
    if (!isThenable(actual))
      return judgeStream(actual, { ...options, enough: firstItems(1), isHolding: true }, judgeSilence)
    const settlement = await settlementOf(actual, options?.timeout ?? 0, true)
    return settlement.state === 'pending' || mismatch(() => describeSettlement(settlement))
  },
  message: (options) => `stay pending${options?.timeout ? ` for ${options.timeout} ms` : ''}`,
})
