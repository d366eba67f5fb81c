import { invalid, type Verdict } from '../../outcome/verdict'
import { print } from '../../print/print'
import { sharedAcrossCopies } from '../../runtime/shared'
import { isFunction, isObject } from '../../values/guards'
import { isStream, type StreamKind, streamKindOf } from '../../values/streams'
import { iterableSource } from './sources/iterables'
import { nodeSource } from './sources/node-streams'
import { observableSource } from './sources/observables'
import type { Source } from './sources/source'
import { webSource } from './sources/web-streams'
import { Transcript } from './transcript'

/**
 * A stream's transcript, which is the record of what it has sent, and a function that starts reading the stream into
 * it. Call `start` only after you begin to follow the transcript, since a stream may send at once.
 */
export interface Feed {
  readonly transcript: Transcript
  start?(): void
}

/**
 * The transcripts of recordings, and of streams that can be read only once. A later matcher on the same stream reuses
 * them.
 */
export const transcripts: () => WeakMap<object, Transcript> = sharedAcrossCopies('transcripts', () => new WeakMap())

/**
 * For each kind of stream, a function that returns how to read it. It returns a reason instead if items would be
 * missed, as when the stream is locked.
 */
const SOURCES: Record<StreamKind, (stream: object) => Source | string> = {
  web: webSource,
  node: nodeSource,
  iterable: iterableSource,
  observable: observableSource,
}

function start(source: Source, transcript: Transcript): void {
  try {
    source.start(transcript)
  } catch (thrown) {
    // Record the failure, or a later matcher would think that the stream had just sent nothing.
    transcript.end({ kind: 'abandoned', reason: `reading it threw ${print(thrown)}` })
    throw thrown
  }
}

/**
 * Version 0.3.0 of this package, if it is loaded too, keeps its transcripts in the same shared map. This version cannot
 * read those, and knows them by their lack of `keepOpen`.
 */
const feedFrom = (transcript: Transcript): Feed | string =>
  'keepOpen' in transcript
    ? { transcript }
    : 'version 0.3.0 of nimble-matchers has read or recorded it; use the matchers of one version on a stream'

/** The feed of a stream or a recording, or why it cannot be read. */
export function feedOf(stream: object): Feed | string {
  const known = transcripts().get(stream)
  if (known) return feedFrom(known)
  const source = SOURCES[streamKindOf(stream) as StreamKind](stream)
  if (typeof source === 'string') return source
  const { rememberedBy } = source
  const remembered = rememberedBy && transcripts().get(rememberedBy)
  if (remembered) return feedFrom(remembered)
  const transcript = new Transcript()
  if (rememberedBy) transcripts().set(rememberedBy, transcript)
  return { transcript, start: () => start(source, transcript) }
}

export const isStreamOrRecording = (value: unknown): boolean =>
  isStream(value) || (isObject(value) && transcripts().has(value))

/**
 * The prerequisite of matchers that check a stream. The compile-time checks of `nimble-matchers/strict` are generated
 * from the tag below.
 *
 * @judges a stream
 */
export function aStream(actual: unknown): boolean | Verdict {
  if (isStreamOrRecording(actual)) return true
  const advice = isFunction(actual)
    ? '; call the function'
    : isObject(actual) && isStream(actual.body)
      ? '; give its body'
      : ''
  return invalid(`only a stream (an async iterable, a web stream, an observable or a recording) sends things${advice}`)
}
