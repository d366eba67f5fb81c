import { isFunction, type Members } from '../../../values/guards'
import { isWebStream } from '../../../values/streams'
import { nextTurn, realNow } from '../../../waiting/deadline'
import type { Transcript } from '../transcript'

/** A stream that never has to wait would keep every timer from firing, so it is held up after this many items and ms. */
const ITEMS_PER_TURN = 16
const MILLISECONDS_PER_TURN = 20

async function pull(
  next: () => PromiseLike<{ done?: boolean; value?: unknown }>,
  transcript: Transcript,
): Promise<void> {
  let turnStart = realNow()
  try {
    for (let count = 1; !transcript.ending; count++) {
      const { done, value } = await next()
      if (done) transcript.end({ kind: 'ended' })
      else transcript.add(value)
      if (count % ITEMS_PER_TURN > 0 || transcript.ending || realNow() - turnStart < MILLISECONDS_PER_TURN) continue
      await nextTurn()
      turnStart = realNow()
    }
  } catch (error) {
    transcript.end({ kind: 'failed', error })
  }
}

const isCutShort = ({ ending }: Transcript): boolean => ending?.kind === 'cancelled' || ending?.kind === 'overflowed'

export function readWebStream(stream: ReadableStream, transcript: Transcript): void {
  const reader = stream.getReader()
  transcript.holds(() => {
    const cancelled = isCutShort(transcript) ? reader.cancel() : undefined
    reader.releaseLock()
    return cancelled
  })
  void pull(() => reader.read(), transcript)
}

interface NodeStream {
  readonly readableDidRead?: boolean
  readonly readableEnded: boolean
  readonly readableFlowing: boolean | null
  readonly destroyed: boolean
  readonly errored?: unknown
  destroy(): void
}

export const isNodeStream = (stream: object): stream is NodeStream =>
  typeof (stream as Members).readableEnded === 'boolean' && isFunction((stream as Members).destroy)

export function readIterator(iterator: AsyncIterator<unknown>, stream: object, transcript: Transcript): void {
  transcript.holds(() => {
    if (!isCutShort(transcript)) return undefined
    // `return` waits behind a `next` that is pending, which on a silent stream is for ever.
    if (isNodeStream(stream)) stream.destroy()
    return iterator.return?.()
  })
  void pull(() => iterator.next(), transcript)
}

function isDisturbed(stream: ReadableStream): boolean {
  const known = Reflect.get(stream, Symbol.for('nodejs.stream.disturbed'))
  if (typeof known === 'boolean' || typeof Response !== 'function') return known === true
  try {
    // Outside Node, this refusal is the only sign that a stream has been read.
    new Response(stream)
    return false
  } catch {
    return true
  }
}

const USED_UP = 'something else has read from it or closed it'

/** Why reading a stream would not give all that it sends, where that can be told. */
export function whyUnreadable(stream: object): string | undefined {
  if (isWebStream(stream))
    return stream.locked ? 'it is locked to another reader' : isDisturbed(stream) ? USED_UP : undefined
  if (!isNodeStream(stream)) return undefined
  if (stream.readableDidRead || stream.readableEnded || (stream.destroyed && !stream.errored)) return USED_UP
  return stream.readableFlowing ? 'it is flowing to another reader' : undefined
}
