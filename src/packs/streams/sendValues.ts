import { defineAsyncBuiltIn } from '../../core/definitions/built-in'
import { arg } from '../../core/definitions/entries'
import { part } from '../../core/definitions/parts'
import { valueThat } from '../../core/definitions/phrase'
import type { AsyncMatcher, Expected, Matcher } from '../../core/matcher-types'
import { containExactly } from '../../matchers/collections/containExactly'
import { anything } from '../../matchers/logic/anything'
import { satisfy } from '../../matchers/logic/satisfy'
import { invalid, mismatch } from '../../outcome/verdict'
import { type AsymmetricMatcher, isAsymmetric, isCount } from '../../values/guards'
import type { TimeoutOptions } from '../../waiting/time/deadline'
import { aTimeout, checkList } from '../arguments'
import { aStream } from './feeds'
import { firstItems, judgeStream, type SentBy } from './reading'
import { describeReading, withStory } from './story'

export interface SendOptions extends TimeoutOptions {
  /** Judges the first so many items, and cancels the rest. */
  readonly take?: number | undefined
}

const aTake = satisfy((take: unknown) => isCount(take) && take > 0, 'be a whole number above 0')

/**
 * Matches a stream that ends, having sent these values: a list, or a matcher for one. With `take`, the first so many are
 * judged and the rest is cancelled; fewer is a mismatch. An error or the timeout before that is invalid.
 *
 * @example
 * async function* count() { for (let n = 1; ; n++) yield n }
 * await expect(count()).toSendValues([1, 2, beGreaterThan(2)], { take: 3 })
 */
export const sendValues: <Subject = unknown>(
  values: readonly Expected<SentBy<Subject>>[] | Matcher<SentBy<Subject>[]> | AsymmetricMatcher,
  options?: SendOptions,
) => AsyncMatcher<Subject> = defineAsyncBuiltIn({
  name: 'sendValues',
  args: [anything(), arg.options({ take: aTake, timeout: aTimeout })],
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
      return withStory(part([], reading.items, isAsymmetric(values) ? values : containExactly(values)), story)
    }),
  message: (values, options) =>
    `send ${valueThat(values, 'a list')}${options?.take ? ` as its first ${options.take}` : `${isAsymmetric(values) ? ',' : ''} and end`}`,
})
