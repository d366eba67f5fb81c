import { defineAsyncMatcher } from '../../core/definitions/define'
import { arg } from '../../core/definitions/entries'
import type { AsyncMatcher, Class } from '../../core/matcher-types'
import { optional } from '../../core/protocols/protocol'
import type { ExpectedError } from '../../matchers/errors/expected-error'
import { invalid, mismatch } from '../../outcome/verdict'
import type { TimeoutOptions } from '../../waiting/deadline'
import { anError, aTimeout, errorPart, refusingNil, withError } from '../arguments'
import { describeReading, judgeStream, withStory, wordSentAsFeared } from './reading'
import { aStream } from './sources'

/**
 * Matches a stream that fails, with anything that `matchError` takes. One that ends is a mismatch, and the timeout is
 * invalid.
 *
 * @example
 * async function* rows() { yield 1; throw new RangeError('too far') }
 * await expect(rows()).toSendError(RangeError)
 */
export const sendError: <Type extends Class = ErrorConstructor>(
  error?: ExpectedError<Type>,
  options?: TimeoutOptions,
) => AsyncMatcher = refusingNil(
  defineAsyncMatcher({
    name: 'sendError',
    args: [optional(anError), arg.options({ timeout: aTimeout })],
    prerequisite: aStream,
    match: (stream: object, error?: ExpectedError<Class>, options?: TimeoutOptions) =>
      judgeStream(stream, options, (reading) => {
        const story = (): string[] => describeReading(reading)
        if (reading.kind === 'failed') return withStory(errorPart(reading.error, error), () => story().slice(0, 2))
        return reading.kind === 'ended' ? mismatch(story) : invalid(story)
      }),
    message: (error) => `fail${withError(error)}`,
    negatedFailureMessage: (stream, error) => wordSentAsFeared(stream, `fail${withError(error)}`),
  }),
  'for any error, leave it out',
  true,
)
