import { defineAsyncBuiltIn } from '../../core/definitions/built-in'
import { arg } from '../../core/definitions/entries'
import { part } from '../../core/definitions/parts'
import { valueThat } from '../../core/definitions/phrase'
import type { Answer, AsyncCondition, AsyncMatcher } from '../../core/matcher-types'
import { satisfy } from '../../matchers/logic/satisfy'
import { invalid, mismatch } from '../../outcome/verdict'
import { print } from '../../print/print'
import { isRegExp } from '../../values/guards'
import type { TimeoutOptions } from '../../waiting/time/deadline'
import { aTimeout } from '../arguments'
import { aStream } from './feeds'
import { judgeStream, type StreamReading } from './reading'
import { describeReading, withStory } from './story'
import { StreamText } from './text'
import type { Transcript } from './transcript'

export interface TextOptions extends TimeoutOptions {
  /** For a stream that stays open. Judges the text up to the chunk in which this came, and cancels the rest. */
  readonly until?: string | RegExp | undefined
}

const aMark = satisfy(
  (mark: unknown) => isRegExp(mark) || (typeof mark === 'string' && mark !== ''),
  'be a RegExp, or a string that is not empty',
)

type TextCondition = AsyncCondition<string> | RegExp

function judgeText(
  reading: StreamReading,
  sent: StreamText,
  condition: TextCondition,
  until: TextOptions['until'],
): Answer {
  sent.readOn(reading.transcript, reading.items.length)
  if (reading.kind === 'ended') sent.finish()
  const story = (): string[] => describeReading(reading, sent.fault ? undefined : sent.text)
  if (reading.kind !== 'ended' && reading.kind !== 'taken') return invalid(story)
  if (sent.fault) return invalid(sent.fault)
  if (until && reading.kind === 'ended') return mismatch(() => [`${print(until)} never came`, ...story()])
  return withStory(part<unknown>([], sent.text, condition), story)
}

/**
 * Matches a stream that ends, and whose string or UTF-8 chunks, joined, meet the condition. With `until`, the text so far
 * is judged once that substring or RegExp has come, and an end before that is a mismatch. An error or the timeout is
 * invalid.
 *
 * @example
 * async function* page() { yield '<h1>'; yield 'Rex</h1>' }
 * await expect(page()).toSendText(startWith('<h1>Rex'))
 * await expect(page()).toSendText('<h1>', { until: '>' })
 */
export const sendText: (text: AsyncCondition<string> | RegExp, options?: TextOptions) => AsyncMatcher =
  defineAsyncBuiltIn({
    name: 'sendText',
    args: [arg.condition, arg.options({ until: aMark, timeout: aTimeout })],
    prerequisite: aStream,
    match(stream: object, condition: TextCondition, { until, timeout }: TextOptions = {}) {
      const sent = new StreamText(until)
      const enough = until ? (transcript: Transcript) => sent.readOn(transcript) : undefined
      return judgeStream(stream, { enough, timeout }, (reading) => judgeText(reading, sent, condition, until))
    },
    message: (text, options) =>
      `send ${valueThat(text, 'text')}${options?.until ? `, up to ${print(options.until)}` : ''}`,
  })
