import { defineAsyncMatcher } from '../../core/definitions/define'
import { arg } from '../../core/definitions/entries'
import type { AsyncMatcher } from '../../core/matcher-types'
import { invalid, mismatch } from '../../outcome/verdict'
import type { TimeoutOptions } from '../../waiting/deadline'
import { aTimeout } from '../arguments'
import { describeReading, judgeStream, wordSentAsFeared } from './reading'
import { aStream } from './sources'

/**
 * Matches a stream that ends in time, with no error. One that an earlier matcher cancelled is invalid.
 *
 * @example
 * async function* rows() { yield 1 }
 * await expect(rows()).toComplete({ timeout: 500 })
 */
export const complete: (options?: TimeoutOptions) => AsyncMatcher = defineAsyncMatcher({
  name: 'complete',
  args: [arg.options({ timeout: aTimeout })],
  prerequisite: aStream,
  match: (stream: object, options?: TimeoutOptions) =>
    judgeStream(stream, options, (reading) => {
      const verdict = reading.kind === 'failed' || reading.kind === 'open' ? mismatch : invalid
      return reading.kind === 'ended' || verdict(() => describeReading(reading))
    }),
  message: 'complete',
  negatedFailureMessage: (stream) => wordSentAsFeared(stream, 'complete'),
})
