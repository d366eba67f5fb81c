import { defineAsyncBuiltIn } from '../../core/definitions/built-in'
import { arg } from '../../core/definitions/entries'
import { part } from '../../core/definitions/parts'
import { valueThat } from '../../core/definitions/phrase'
import type { AsyncMatcher, Expected, Matcher } from '../../core/matcher-types'
import { containExactly } from '../../matchers/collections/containExactly'
import { unlessBareValue } from '../../matchers/common-slips'
import { satisfy } from '../../matchers/logic/satisfy'
import { invalid, mismatch } from '../../outcome/verdict'
import { type AsymmetricMatcher, isAsymmetric, isCount } from '../../values/guards'
import type { TimeoutOptions } from '../../waiting/time/deadline'
import { aListOf, aTimeout, checkList } from '../arguments'
import { aStream } from './feeds'
import { firstItems, judgeStream, type SentBy } from './reading'
import { describeReading, withStory } from './story'

export interface SendOptions extends TimeoutOptions {
  /**
   * Checks only the first so many values, and then cancels the stream. A stream that ends with fewer does not match.
   *
   * @default reads to the end
   */
  readonly take?: number | undefined
}

const aTake = satisfy((take: unknown) => isCount(take) && take > 0, 'be a whole number above 0')

/**
 * Matches a stream that sends exactly these values and then ends. For a stream that does not end, give the option
 * `take`. The matcher is async, so await the assertion.
 *
 * If the stream fails or the timeout comes first, the assertion fails with or without `.not`.
 *
 * @subject An async iterable, a Node or web stream, an observable, or a recording from `recordStream`.
 * @param values An array of the expected values, each a value or a matcher. You can also give one matcher for that
 * whole array.
 * @example
 * async function* count(last) { for (let n = 1; n <= last; n++) yield n }
 * await expect(count(2)).toSendValues([1, 2])
 * await expect(count(Infinity)).toSendValues([1, 2, beGreaterThan(2)], { take: 3 })
 * @failing
 * async function* rows() { yield 1; yield 3 }
 * await expect(rows()).toSendValues([1, 2])
 * // Expected: to send [1, 2] and end
 * // But:      [1]: expected 2, got 3
 */
export const sendValues: <Subject = unknown>(
  values: readonly Expected<SentBy<Subject>>[] | Matcher<SentBy<Subject>[]> | AsymmetricMatcher,
  options?: SendOptions,
) => AsyncMatcher<Subject> = defineAsyncBuiltIn({
  name: 'sendValues',
  args: [aListOf('values'), arg.options({ take: aTake, timeout: aTimeout })],
  prepare(values: unknown, options?: SendOptions) {
    checkList(values, 'values')
    return [values, options]
  },
  prerequisite: aStream,
  match: (stream: object, values, options) =>
    judgeStream(stream, { ...options, enough: options?.take ? firstItems(options.take) : undefined }, (reading) => {
      const story = (): string[] => describeReading(reading)
      if (reading.kind === 'ended' && options?.take) return mismatch(story)
      if (reading.kind !== 'ended' && reading.kind !== 'taken') return invalid(story)
      const answer = part([], reading.items, isAsymmetric(values) ? values : containExactly(values))
      return withStory(unlessBareValue(answer, stream, reading.items, values), story)
    }),
  message: (values, options) =>
    `send ${valueThat(values, 'a list')}${options?.take ? ` as its first ${options.take}` : `${isAsymmetric(values) ? ',' : ''} and end`}`,
})
