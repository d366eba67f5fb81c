import type { Recording } from '../../matchers/effects/recordEvents'
import { DISPOSE } from '../../values/members'
import { isStream } from '../../values/streams'
import { printGiven, refuseCall } from '../arguments'
import type { SentBy } from './reading'
import { sourceFor, transcripts } from './sources/sources'

/** What `recordStream` takes. */
export type Streaming = AsyncIterable<unknown> | { getReader(): unknown } | { subscribe(observer: never): unknown }

/**
 * Listens to a stream from now on, for one that does not replay. It gives a live array of what is sent, which is also a
 * subject for the stream matchers. Stop it with `stop()` or `using`.
 */
export function recordStream<Source extends Streaming>(stream: Source): Recording<SentBy<Source>>
export function recordStream(...args: unknown[]): Recording {
  const [stream] = args
  const source =
    args.length === 1 && isStream(stream) ? sourceFor(stream) : `expected one stream, got ${printGiven(args)}`
  if (typeof source === 'string') return refuseCall(recordStream, `recordStream: ${source}`)
  const { transcript, start } = source
  transcript.isRecording = true
  transcripts().set(transcript.items, transcript)
  start()
  const stop = { value: () => transcript.end({ kind: 'cancelled' }), configurable: true }
  return Object.defineProperties(transcript.items, { stop, [DISPOSE]: stop }) as Recording
}
