import { defineAsyncBuiltIn } from '../../core/definitions/built-in'
import { arg } from '../../core/definitions/entries'
import type { AsyncMatcher } from '../../core/matcher-types'
import { invalid, matched, mismatch } from '../../outcome/verdict'
import type { TimeoutOptions } from '../../waiting/time/deadline'
import { aTimeout } from '../arguments'
import { aStream } from './feeds'
import { judgeStream } from './reading'
import { describeReading } from './story'

/**
 * Matches a stream that ends in time, with no error. One that an earlier matcher cancelled is invalid.
 *
 * @example
 * async function* rows() { yield 1 }
 * await expect(rows()).toComplete({ timeout: 500 })
 */
export const complete: (options?: TimeoutOptions) => AsyncMatcher = defineAsyncBuiltIn({
  name: 'complete',
  args: [arg.options({ timeout: aTimeout })],
  prerequisite: aStream,
  match: (stream: object, options?: TimeoutOptions) =>
    judgeStream(stream, options, (reading) => {
      const story = (): string[] => describeReading(reading)
      if (reading.kind === 'ended') return matched(story)
      return reading.kind === 'failed' || reading.kind === 'open' ? mismatch(story) : invalid(story)
    }),
  message: 'complete',
})
