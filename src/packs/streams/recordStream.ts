import type { Recording } from '../../matchers/effects/recordEvents'
import { DISPOSE } from '../../values/members'
import { isStream, RECORDED_ENDING } from '../../values/streams'
import { printGiven, refuseCall } from '../arguments'
import { feedOf, transcripts } from './feeds'
import { endFor, type SentBy } from './reading'
import { describeEnd } from './story'
import type { Follower } from './transcript'

/** What `recordStream` takes. */
export type Streaming =
  | AsyncIterable<unknown>
  | { getReader(): unknown }
  | { subscribe(observer: never): unknown }
  // For Kefir, whose observables are typed by `observe`. TypeScript has no type for `Symbol.observable`.
  | { observe(observer: never): unknown }

/**
 * Stands in for a matcher that waits on the stream. It never has enough items and never times out, so the stream is
 * read until it ends or is stopped.
 */
const recorder = (): Follower => ({ timeout: Number.POSITIVE_INFINITY, hasEnough: () => false, wake: () => undefined })

/**
 * Listens to a stream from now on. Use it for a stream that sends only to those who already listen, such as an RxJS
 * `Subject`. It returns an array that grows as values come, and the stream matchers take that array as their subject.
 * To stop listening, call the array's `stop()`, or declare the array with `using`.
 */
export function recordStream<Source extends Streaming>(stream: Source): Recording<SentBy<Source>>
export function recordStream(...args: unknown[]): Recording {
  const [stream] = args
  const feed =
    args.length === 1 && isStream(stream) ? feedOf(stream as object) : `expected one stream, got ${printGiven(args)}`
  if (typeof feed === 'string') return refuseCall(recordStream, `recordStream: ${feed}`)
  const { transcript } = feed
  transcripts().set(transcript.items, transcript)
  transcript.follow(recorder())
  feed.start?.()
  const stop = { value: () => transcript.end({ kind: 'cancelled' }), configurable: true }
  const ending = (): string[] =>
    transcript.ending ? describeEnd(endFor(transcript.ending, 0)).map((line) => line.replace(/^then /, '')) : []
  const members = { stop, [DISPOSE]: stop, [RECORDED_ENDING]: { value: ending, configurable: true } }
  return Object.defineProperties(transcript.items, members) as Recording
}
