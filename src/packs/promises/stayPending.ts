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
 * Matches a promise that has not settled by the timeout. Here its default is 0, which is one turn of the event loop. A
 * stream needs a timeout, and matches if by then it has sent nothing, and has neither ended nor failed.
 *
 * @example
 * await expect(new Promise(() => {})).toStayPending()
 * await expect(new ReadableStream()).toStayPending({ timeout: 20 })
 */
export const stayPending: (options?: TimeoutOptions) => AsyncMatcher = defineAsyncBuiltIn({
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
