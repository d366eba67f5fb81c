import { isNil } from '../../../values/guards'
import { iteratorOf, pullWhileWanted } from './iterables'
import { beingRead, type Source, USED_UP } from './source'

/** The state that Node's streams and their imitations expose. Each library has only some of these, as noted. */
interface NodeStream {
  readonly destroyed: boolean
  destroy(): void
  listenerCount?(event: string): number
  /** Node and readable-stream. */
  readonly readableFlowing?: boolean | null
  /** Node and readable-stream 4. */
  readonly readableDidRead?: boolean
  readonly readableEnded?: boolean
  readonly errored?: unknown
  /** minipass. */
  readonly flowing?: boolean
  readonly emittedEnd?: boolean
  /** readable-stream 3 has `endEmitted`. streamx has `error` and `pipeTo`. */
  readonly _readableState?: { endEmitted?: boolean; error?: { code?: unknown } | null; pipeTo?: unknown }
}

/**
 * The error that a stream has already failed with. streamx also sets an error when a stream is just closed, and that is
 * ignored.
 */
function errorOf({ errored, _readableState: state }: NodeStream): unknown {
  return errored ?? (state?.error?.code === 'STREAM_DESTROYED' ? undefined : state?.error)
}

const isUsedUp = (stream: NodeStream): boolean =>
  !!(stream.readableDidRead || stream.readableEnded || stream.emittedEnd || stream._readableState?.endEmitted) ||
  (stream.destroyed && !errorOf(stream))

function isBeingRead(stream: NodeStream): boolean {
  const isHeard = (event: string): boolean => (stream.listenerCount?.(event) ?? 0) > 0
  // streamx has no flag for flowing, so a `data` listener stands in for it. A `readable` listener means that a `for
  // await` is reading.
  const isFlowing = 'readableFlowing' in stream ? stream.readableFlowing : (stream.flowing ?? isHeard('data'))
  return !!(isFlowing || isHeard('readable') || stream._readableState?.pipeTo)
}

/**
 * Reads the next chunk. minipass may return its last chunk together with `done: true`, which a plain loop would drop.
 */
function nextChunkOf(iterator: AsyncIterator<unknown>): () => Promise<unknown> {
  return async () => {
    const { value, done } = await iterator.next()
    return { value, done: done && isNil(value) }
  }
}

export function nodeSource(given: object): Source | string {
  const stream = given as NodeStream
  if (isUsedUp(stream)) return USED_UP
  if (isBeingRead(stream)) return beingRead('flowing')
  return {
    rememberedBy: stream,
    start(transcript) {
      // Report an earlier failure ourselves. The iterator of streamx would treat it as a normal end.
      const error = stream.destroyed && !stream.errored && errorOf(stream)
      if (error) return transcript.end({ kind: 'failed', error })
      const iterator = iteratorOf(stream)
      transcript.onEnd(() => {
        if (!transcript.isCutShort) return undefined
        // Destroy the stream first. `return` waits for a pending `next`, which never settles on a silent stream.
        stream.destroy()
        return iterator.return?.()
      })
      pullWhileWanted('emittedEnd' in stream ? nextChunkOf(iterator) : () => iterator.next(), transcript)
    },
  }
}
