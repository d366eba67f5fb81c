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
  /**
   * A substring or a RegExp to wait for. Once it has come, the chunks so far are checked and the stream is cancelled. A
   * stream that ends before that does not match.
   *
   * @default reads to the end
   */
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
 * Matches a stream by the text that it sends before it ends. Its chunks are joined first, and bytes are read as UTF-8.
 * For a stream that stays open, give the option `until`. The matcher is async, so await the assertion.
 *
 * If the stream fails or the timeout comes first, the assertion fails with or without `.not`.
 *
 * @subject An async iterable, a Node or web stream, an observable, or a recording from `recordStream`. It has to send
 * strings or bytes.
 * @param text The whole text, a RegExp, a matcher, or a function that returns a boolean.
 * @example
 * async function* page() { yield '<h1>'; yield 'Rex</h1>' }
 * await expect(page()).toSendText('<h1>Rex</h1>')
 * await expect(page()).toSendText(startWith('<h1>'), { until: '>' })
 * @failing
 * async function* page() { yield '<h1>'; yield 'Max</h1>' }
 * await expect(page()).toSendText(contain('Rex'))
 * // Expected: to send text that contains 'Rex'
 * // But:      expected to contain 'Rex', got '<h1>Max</h1>': it lacks 'Rex'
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
