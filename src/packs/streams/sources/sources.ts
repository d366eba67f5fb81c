import { invalid, type Verdict } from '../../../outcome/verdict'
import { isFunction, isObject } from '../../../values/guards'
import { isAsyncIterable, isStream, isWebStream, type Observable } from '../../../values/streams'
import { Transcript } from '../transcript'
import { isNodeStream, readIterator, readWebStream, whyUnreadable } from './iterables'
import { subscribe } from './observables'

const TRANSCRIPTS = Symbol.for('nimble-matchers.transcripts')

/** By recording, and by each stream or iterator that can be read only once. The CommonJS and ESM copies share it. */
export function transcripts(): WeakMap<object, Transcript> {
  if (!(TRANSCRIPTS in globalThis))
    Object.defineProperty(globalThis, TRANSCRIPTS, { value: new WeakMap(), configurable: true })
  return Reflect.get(globalThis, TRANSCRIPTS)
}

/** A transcript, and what starts to fill it. That comes last, as a stream may send while it is started. */
export interface Source {
  readonly transcript: Transcript
  start(): void
}

function remembered(key: object, start: (transcript: Transcript) => void): Source {
  const known = transcripts().get(key)
  if (known) return { transcript: known, start: () => undefined }
  const transcript = new Transcript()
  transcripts().set(key, transcript)
  return { transcript, start: () => start(transcript) }
}

/** The source for a stream or a recording, or why it cannot be read. */
export function sourceFor(stream: object): Source | string {
  if (transcripts().has(stream)) return remembered(stream, () => undefined)
  const fault = whyUnreadable(stream)
  if (fault) return fault
  if (isWebStream(stream)) return remembered(stream, (transcript) => readWebStream(stream, transcript))
  if (isAsyncIterable(stream)) {
    const iterator = stream[Symbol.asyncIterator]()
    // Any other iterable may start afresh, and then hands out a new iterator.
    return remembered(isNodeStream(stream) ? stream : iterator, (transcript) =>
      readIterator(iterator, stream, transcript),
    )
  }
  const transcript = new Transcript()
  return { transcript, start: () => subscribe(stream as Observable, transcript) }
}

export function aStream(actual: unknown): boolean | Verdict {
  if (isStream(actual) || (isObject(actual) && transcripts().has(actual))) return true
  const advice = isFunction(actual)
    ? '; call the function'
    : isObject(actual) && isStream(actual.body)
      ? '; give its body'
      : ''
  return invalid(`only a stream (an async iterable, a web stream, an observable or a recording) sends things${advice}`)
}
