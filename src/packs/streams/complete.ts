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
 * Matches a stream that ends before the timeout, without an error. What it sends does not matter. The matcher is async,
 * so await the assertion.
 *
 * @subject An async iterable, a Node or web stream, an observable, or a recording from `recordStream`. A stream that an
 * earlier matcher cancelled fails with or without `.not`.
 * @example
 * async function* rows() { yield 1 }
 * await expect(rows()).toComplete()
 * @failing
 * async function* rows() { yield 1; throw new RangeError('too far') }
 * await expect(rows()).toComplete()
 * // Expected: to complete
 * // But:      it sent [1]
 * //           then it failed with RangeError('too far')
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
