import { isNil } from '../../../values/guards'
import { iteratorOf, pullWhileWanted } from './iterables'
import { beingRead, type Source, USED_UP } from './source'

/** What the streams in Node's style say of themselves. No library has all of it. */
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
  /** readable-stream 3 has the first, and streamx the others. */
  readonly _readableState?: { endEmitted?: boolean; error?: { code?: unknown } | null; pipeTo?: unknown }
}

/** The error that a stream has failed with already. streamx notes one of its own where it was only closed. */
function errorOf({ errored, _readableState: state }: NodeStream): unknown {
  return errored ?? (state?.error?.code === 'STREAM_DESTROYED' ? undefined : state?.error)
}

const isUsedUp = (stream: NodeStream): boolean =>
  !!(stream.readableDidRead || stream.readableEnded || stream.emittedEnd || stream._readableState?.endEmitted) ||
  (stream.destroyed && !errorOf(stream))

function isBeingRead(stream: NodeStream): boolean {
  const isHeard = (event: string): boolean => (stream.listenerCount?.(event) ?? 0) > 0
  // `for await` listens for 'readable'. streamx does not say whether it flows.
  const isFlowing = 'readableFlowing' in stream ? stream.readableFlowing : (stream.flowing ?? isHeard('data'))
  return !!(isFlowing || isHeard('readable') || stream._readableState?.pipeTo)
}

/** minipass may give its last chunk together with the end, where a loop would drop it. */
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
      // The iterator of streamx would take an earlier failure for the end.
      const error = stream.destroyed && !stream.errored && errorOf(stream)
      if (error) return transcript.end({ kind: 'failed', error })
      const iterator = iteratorOf(stream)
      transcript.onEnd(() => {
        if (!transcript.isCutShort) return undefined
        // `return` waits behind a `next` that is pending, which on a silent stream is for ever.
        stream.destroy()
        return iterator.return?.()
      })
      pullWhileWanted('emittedEnd' in stream ? nextChunkOf(iterator) : () => iterator.next(), transcript)
    },
  }
}
