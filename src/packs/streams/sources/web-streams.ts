import { pullWhileWanted } from './iterables'
import { beingRead, type Source, USED_UP } from './source'

/** Whether something has read from a stream. The standard keeps that hidden, and each implementation has its own sign. */
function isDisturbed(stream: ReadableStream): boolean {
  // Node has the symbol, and web-streams-polyfill has `_disturbed`.
  const known = Reflect.get(stream, Symbol.for('nodejs.stream.disturbed')) ?? Reflect.get(stream, '_disturbed')
  if (typeof known === 'boolean') return known
  // In a browser, `new Response(stream)` throws if the stream has been read. Try that only on a native stream, as it
  // might lock another kind.
  const ownClass = typeof Response === 'function' ? new Response('').body?.constructor : undefined
  if (!ownClass || !(stream instanceof ownClass)) return false
  try {
    new Response(stream)
    return false
  } catch {
    return true
  }
}

export function webSource(given: object): Source | string {
  const stream = given as ReadableStream
  if (stream.locked) return beingRead('locked')
  if (isDisturbed(stream)) return USED_UP
  return {
    rememberedBy: stream,
    start(transcript) {
      const reader = stream.getReader()
      transcript.onEnd(() => {
        const cancelled = transcript.isCutShort && reader.cancel()
        reader.releaseLock()
        return cancelled
      })
      pullWhileWanted(() => reader.read(), transcript)
    },
  }
}
