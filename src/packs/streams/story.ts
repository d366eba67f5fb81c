// What a failure tells of a stream.

import { withFacts } from '../../core/definitions/facts'
import type { Answer } from '../../core/matcher-types'
import { print } from '../../print/print'
import { describeTimeout } from '../../waiting/time/options'
import { describePendingTimers } from '../../waiting/time/timers'
import { errorLines } from '../arguments'
import type { ReadingEnd, StreamReading } from './reading'

export function describeEnd(end: ReadingEnd): string[] {
  switch (end.kind) {
    case 'ended':
      return ['then it ended']
    case 'failed':
      return errorLines('then it failed with', end.error)
    case 'taken':
      return ['no more was asked for']
    case 'open':
      return [`it had not ended after ${describeTimeout(end.timeout)}`, describePendingTimers(end.timeout)].filter(
        Boolean,
      )
    case 'cancelled':
      return ['then an earlier matcher or stop() cancelled it, so the rest is unknown']
    case 'abandoned':
      return [`then ${end.reason}`]
  }
}

/** What was sent, and how it ended. */
export function describeReading(reading: StreamReading, sent: unknown = reading.items): string[] {
  const { length } = reading.items
  const count = length > 3 && sent === reading.items ? `${length.toLocaleString('en')} items: ` : ''
  return [length === 0 ? 'it sent nothing' : `it sent ${count}${print(sent)}`, ...describeEnd(reading)]
}

/** An answer whose failure also tells what the stream sent, and how it ended. */
export const withStory = (answer: Answer, story: () => string[]): Answer => withFacts(answer, { Stream: story })
