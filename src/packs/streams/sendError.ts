import { defineAsyncBuiltIn } from '../../core/definitions/built-in'
import { arg } from '../../core/definitions/entries'
import type { AsyncMatcher, Class } from '../../core/matcher-types'
import { optional } from '../../core/protocols/protocol'
import type { ExpectedError } from '../../matchers/errors/expected-error'
import { judgeThrown } from '../../matchers/errors/throwError'
import { anything } from '../../matchers/logic/anything'
import { invalid, mismatch } from '../../outcome/verdict'
import type { TimeoutOptions } from '../../waiting/time/deadline'
import { aTimeout, prepareError, withError } from '../arguments'
import { aStream } from './feeds'
import { judgeStream } from './reading'
import { describeReading, withStory } from './story'

/**
 * Matches a stream that fails with the expected error. A stream that ends without an error does not match. The matcher
 * is async, so await the assertion.
 *
 * If the timeout comes first, the assertion fails with or without `.not`.
 *
 * @subject An async iterable, a Node or web stream, an observable, or a recording from `recordStream`.
 * @param error A class, a part of the message, a RegExp for the message, an error to equal, a matcher, or an object
 * with one or more of the keys `errorType`, `specificError`, `message`, `properties` and `errorHandler`. Leave it out
 * to accept any error.
 * @example
 * async function* rows() { yield 1; throw new RangeError('too far') }
 * await expect(rows()).toSendError(RangeError)
 * @failing
 * async function* rows() { yield 1 }
 * await expect(rows()).toSendError(RangeError)
 * // Expected: to fail with a kind of RangeError
 * // But:      it sent [1]
 * //           then it ended
 */
export const sendError: <Type extends Class = ErrorConstructor>(
  error?: ExpectedError<Type>,
  options?: TimeoutOptions,
) => AsyncMatcher = defineAsyncBuiltIn({
  name: 'sendError',
  args: [optional(anything()), arg.options({ timeout: aTimeout })],
  prepare: prepareError,
  prerequisite: aStream,
  match: (stream: object, expected, options) =>
    judgeStream(stream, options, (reading) => {
      const story = (): string[] => describeReading(reading)
      if (reading.kind === 'failed') return withStory(judgeThrown(reading.error, expected), () => story().slice(0, 1))
      return reading.kind === 'ended' ? mismatch(story) : invalid(story)
    }),
  message: (expected) => `fail${withError(expected)}`,
})
