import { print } from '../../../print/print'
import { isFunction, isObject } from '../../../values/guards'
import { nextTurn, realNow } from '../../../waiting/time/deadline'
import type { Transcript } from '../transcript'
import type { Source } from './source'

/**
 * A generator that never really waits would keep timers from firing. So we pause once this many items and milliseconds
 * have gone by.
 */
const ITEMS_PER_TURN = 16
const MILLISECONDS_PER_TURN = 20

type Next = () => PromiseLike<unknown>

/** Asks for one item after another, for as long as a matcher wants more. */
export function pullWhileWanted(next: Next, transcript: Transcript): void {
  let isPulling = false
  const pull = async (): Promise<void> => {
    isPulling = true
    let turnStart = realNow()
    try {
      for (let count = 1; transcript.isWanted; count++) {
        note(await next(), transcript)
        if (count % ITEMS_PER_TURN > 0 || transcript.ending || realNow() - turnStart < MILLISECONDS_PER_TURN) continue
        await nextTurn()
        turnStart = realNow()
      }
    } catch (error) {
      transcript.end({ kind: 'failed', error })
    }
    isPulling = false
  }
  transcript.resume = () => void (isPulling || pull())
  transcript.resume()
}

function note(result: unknown, transcript: Transcript): void {
  if (!isObject(result))
    transcript.end({ kind: 'abandoned', reason: `its iterator gave ${print(result)} in place of { value, done }` })
  else if (result.done) transcript.end({ kind: 'ended' })
  else transcript.add(result.value)
}

export const iteratorOf = (stream: object): AsyncIterator<unknown> =>
  (stream as AsyncIterable<unknown>)[Symbol.asyncIterator]()

export function iterableSource(stream: object): Source | string {
  const iterator = iteratorOf(stream)
  if (!isFunction(iterator?.next)) return `its iterator, ${print(iterator)}, has no method next`
  return {
    // Save what was read under the iterator, for the next matcher on this stream. An iterable that can start over
    // returns a new iterator each time, and so is read afresh.
    rememberedBy: iterator,
    start(transcript) {
      transcript.onEnd(() => transcript.isCutShort && iterator.return?.())
      pullWhileWanted(() => iterator.next(), transcript)
    },
  }
}
