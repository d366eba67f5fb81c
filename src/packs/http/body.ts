// Reads the body of a Response from a clone, so that the test can still read it afterwards.

import { print } from '../../print/print'
import type { FetchResponse } from '../../values/guards'
import { isFunction, isObject } from '../../values/guards'
import { isStream } from '../../values/streams'
import { newUtf8Decoder } from '../../values/text-decoder'
import type { ClockOptions } from '../../waiting/time/deadline'
import { settlesWithin } from '../../waiting/time/deadline'
import { describeTimeout } from '../../waiting/time/options'
import { feedOf } from '../streams/feeds'
import type { StreamReading, Wish } from '../streams/reading'
import { readStream } from '../streams/reading'

/**
 * The options `json` and `text` cannot judge a body that is larger than this. Without a limit, an endless body would
 * fill the memory before the timeout.
 */
const MAX_BODY_BYTES = 64 * 2 ** 20

/** How much of a body is read only to show it in a failure, and for how many milliseconds at most. */
const PREVIEW = { bytes: 2 ** 20, timeout: 100 }

/** What was read of a body. */
export interface Body {
  readonly text: string
  /** Why the text is not the whole body. Undefined if it is. */
  readonly shortfall?: string | undefined
}

// Keeps each clone alive as long as its response. Some versions of Node cancel the original's body when a clone is
// garbage collected.
const clonesInUse = new WeakMap<object, FetchResponse[]>()

function cloneOf(response: FetchResponse): FetchResponse {
  const clone = response.clone()
  clonesInUse.set(response, [...(clonesInUse.get(response) ?? []), clone])
  // When node-fetch clones a response, it gives the original a new Node stream. If that stream had no `error` listener,
  // a connection that drops would end the process.
  if (isObject(response.body) && isFunction(response.body.on)) response.body.on('error', () => undefined)
  return clone
}

/** A condition that stops reading once more than `most` bytes have come. */
function moreBytesThan(most: number): Wish['enough'] {
  let [count, bytes] = [0, 0]
  return (transcript) => {
    for (; count < transcript.items.length; count++)
      bytes += (transcript.bytesAt(count) ?? String(transcript.items[count])).length
    return bytes > most ? count : undefined
  }
}

/** As `response.text()` does, it drops a byte order mark and replaces what is not UTF-8. */
function decoded({ items, transcript }: StreamReading): string {
  const decoder = newUtf8Decoder()
  const pieces = items.map((chunk, index) => {
    const bytes = transcript.bytesAt(index)
    return bytes ? decoder.decode(bytes, { stream: true }) : String(chunk)
  })
  return pieces.join('') + decoder.decode()
}

const notEnded = (timeout: number): string => `its body had not ended after ${describeTimeout(timeout)}`

function shortfallOf(reading: StreamReading): string | undefined {
  if (reading.kind === 'ended') return undefined
  if (reading.kind === 'taken') return 'its body is larger than the limit of 64 MiB'
  if (reading.kind === 'open') return notEnded(reading.timeout)
  return reading.kind === 'failed' ? `reading its body failed with ${print(reading.error)}` : 'its body was cut off'
}

interface Bounds extends ClockOptions {
  readonly bytes: number
  readonly timeout: number
}

async function readClone(clone: FetchResponse, bounds: Bounds): Promise<Body> {
  const feed = isStream(clone.body) ? feedOf(clone.body as object) : undefined
  if (typeof feed === 'string') return { text: '', shortfall: `its body cannot be read, as ${feed}` }
  if (feed) {
    const reading = await readStream(feed, { ...bounds, enough: moreBytesThan(bounds.bytes) })
    return { text: decoded(reading), shortfall: shortfallOf(reading) }
  }
  // There is no stream to read if the body is empty, or with a polyfill such as whatwg-fetch. So use `text()`.
  const text = clone.text()
  const hasEnded = await settlesWithin(text, bounds.timeout, bounds)
  return hasEnded ? { text: await text } : { text: '', shortfall: notEnded(bounds.timeout) }
}

async function read(response: FetchResponse, bounds: Bounds): Promise<Body> {
  if (response.bodyUsed || (isObject(response.body) && response.body.locked === true))
    return { text: '', shortfall: 'its body has been read already; check the response before you read it' }
  try {
    return await readClone(cloneOf(response), bounds)
  } catch (thrown) {
    return { text: '', shortfall: `reading its body threw ${print(thrown)}` }
  }
}

/**
 * Reads what is ready of the body, so that any failure can show it. If that is the whole body, it is also what gets
 * judged. It does not advance fake timers, as the test may not have asked for the body.
 */
export const readStartOfBody = (response: FetchResponse, timeout: number): Promise<Body> =>
  read(response, { bytes: PREVIEW.bytes, timeout: Math.min(PREVIEW.timeout, timeout), advanceTimers: false })

export const readWholeBody = (response: FetchResponse, timeout: number): Promise<Body> =>
  read(response, { bytes: MAX_BODY_BYTES, timeout })
