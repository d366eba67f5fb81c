import { defineAsyncMatcher } from '../../core/definitions/define'
import { arg } from '../../core/definitions/entries'
import { part } from '../../core/definitions/parts'
import { phrase } from '../../core/definitions/phrase'
import type { AsyncCondition, AsyncMatcher } from '../../core/matcher-types'
import { currentHost } from '../../host/host'
import { invalid, type Verdict } from '../../outcome/verdict'
import { print } from '../../print/print'
import { isObject } from '../../values/guards'
import { kindOf } from '../../values/kinds'
import type { TimeoutOptions } from '../../waiting/deadline'
import { aTimeout } from '../arguments'
import { describeReading, judgeStream, withStory } from './reading'
import { aStream } from './sources/sources'

/** Jest's jsdom environment hides the global. */
const newDecoder = (): TextDecoder =>
  new (globalThis.TextDecoder ?? (currentHost().builtInModule('node:util') as typeof globalThis).TextDecoder)('utf-8', {
    fatal: true,
    ignoreBOM: true,
  })

type TextDecoder = InstanceType<typeof globalThis.TextDecoder>

/** The chunks as one text, or why they are none. A character may be split between two chunks of bytes. */
function joined(chunks: readonly unknown[]): string | Verdict {
  const stray = chunks.findIndex(
    (chunk) => typeof chunk !== 'string' && !(isObject(chunk) && kindOf(chunk).name === 'binary'),
  )
  if (stray >= 0)
    return invalid(() => `its chunk [${stray}] is neither text nor bytes: ${print(chunks[stray])}; use sendValues`)
  const decoder = newDecoder()
  try {
    const decode = (chunk: unknown): string =>
      typeof chunk === 'string' ? decoder.decode() + chunk : decoder.decode(chunk as Uint8Array, { stream: true })
    return chunks.map(decode).join('') + decoder.decode()
  } catch {
    return invalid('its bytes are not UTF-8; use sendValues')
  }
}

/**
 * Matches a stream that ends, and whose string or UTF-8 chunks, joined, meet the condition. An error or the timeout before
 * that is invalid.
 *
 * @example
 * async function* page() { yield '<h1>'; yield 'Rex</h1>' }
 * await expect(page()).toSendText(startWith('<h1>Rex'))
 */
export const sendText: (text: AsyncCondition<string> | RegExp, options?: TimeoutOptions) => AsyncMatcher =
  defineAsyncMatcher({
    name: 'sendText',
    args: [arg.condition, arg.options({ timeout: aTimeout })],
    prerequisite: aStream,
    match: (stream: object, condition: AsyncCondition<string> | RegExp, options?: TimeoutOptions) =>
      judgeStream(stream, options, (reading) => {
        const text = joined(reading.items)
        const story = (): string[] => describeReading(reading, typeof text === 'string' ? text : undefined)
        if (reading.kind !== 'ended') return invalid(story)
        return typeof text === 'string' ? withStory(part<unknown>([], text, condition), story) : text
      }),
    message: (text) => `send text that is to ${phrase(text)}`,
  })
