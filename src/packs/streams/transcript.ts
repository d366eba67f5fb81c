import { isView } from '../../runtime/intrinsics'
import { elementsOf, isObject, tagOf } from '../../values/guards'
import { heapWatcher } from './heap'

/** As for a lazy iterable. A stream that sends more is let go of, and cannot be judged. */
export const MAX_ITEMS = 5_000_000

/** How a stream came to its end. */
export type StreamEnding =
  | { readonly kind: 'ended' }
  | { readonly kind: 'failed'; readonly error: unknown }
  /** By a matcher, or by `stop()`. */
  | { readonly kind: 'cancelled' }
  /** It sent without a pause for this long, so that no timer could fire. */
  | { readonly kind: 'flooded'; readonly timeout: number }
  /** It met a limit, or broke the rules of its kind. */
  | { readonly kind: 'abandoned'; readonly reason: string }

/** A matcher that is waiting for a stream. */
export interface Follower {
  readonly timeout: number
  hasEnough(): boolean
  wake(): void
}

const TOO_MANY = { kind: 'abandoned', reason: 'the limit of 5,000,000 items was exceeded' } as const
const HEAP_FULL = { kind: 'abandoned', reason: 'its items reached the limit of the heap' } as const

/** What a stream has sent, and how it ended. Several matchers may follow one at a time. */
export class Transcript {
  readonly items: unknown[] = []
  ending: StreamEnding | undefined
  /** The longest timeout of any matcher that has followed it. A recording has none. */
  longestTimeout = 0
  /** Settles when the stream has been let go of. */
  released: unknown
  /** For a stream that sends only when it is asked: goes on asking. */
  resume: (() => void) | undefined
  private letGo: (() => unknown) | undefined
  private followers: Follower[] = []
  /** These keep the stream open without waiting for anything. */
  private readonly keepers = new Set<() => void>()
  /** A stream may fill one buffer again and again, so its bytes are copied as they come. */
  private readonly bytesAsSent: Uint8Array[] = []
  private readonly isHeapFull = heapWatcher()

  /** Whether any matcher is waiting for more. */
  get isWanted(): boolean {
    return this.followers.length > 0 && !this.ending
  }

  /** Whether it was stopped from outside, and so may still be running. */
  get isCutShort(): boolean {
    return this.ending !== undefined && this.ending.kind !== 'ended' && this.ending.kind !== 'failed'
  }

  bytesAt(index: number): Uint8Array | undefined {
    return this.bytesAsSent[index]
  }

  /** Takes the way to let go of the stream, which may have ended already. */
  onEnd(letGo: () => unknown): void {
    this.letGo = letGo
    if (this.ending) this.release()
  }

  add(item: unknown): void {
    if (this.ending) return
    const { length } = this.items
    if (length >= MAX_ITEMS || this.isHeapFull(length)) {
      this.end(length >= MAX_ITEMS ? TOO_MANY : HEAP_FULL)
      return
    }
    this.items.push(item)
    const bytes = isObject(item) && copyOfBytes(item)
    if (bytes) this.bytesAsSent[length] = bytes
    for (const follower of this.followers) if (follower.hasEnough()) this.leave(follower)
  }

  end(ending: StreamEnding): void {
    if (this.ending) return
    this.ending = ending
    this.release()
    for (const follower of this.followers) this.leave(follower)
  }

  /** The follower is woken when it has enough, or at the end. */
  follow(follower: Follower): void {
    this.followers.push(follower)
    this.longestTimeout = Math.max(this.longestTimeout, follower.timeout)
    if (follower.hasEnough() || this.ending) this.leave(follower)
    else this.resume?.()
  }

  leave(follower: Follower): void {
    this.followers = this.followers.filter((other) => other !== follower)
    follower.wake()
    this.cancelIfUnused()
  }

  /** Keeps the stream open for a later matcher, until the function that it gives is called. */
  keepOpen(): () => void {
    const close = (): void => {
      this.keepers.delete(close)
      this.cancelIfUnused()
    }
    this.keepers.add(close)
    return close
  }

  private cancelIfUnused(): void {
    if (this.followers.length === 0 && this.keepers.size === 0) this.end({ kind: 'cancelled' })
  }

  private release(): void {
    const { letGo } = this
    this.letGo = undefined
    this.resume = undefined
    // A stream that fails while it is let go of has nothing more to say about what it sent.
    if (letGo) this.released = new Promise((resolve) => resolve(letGo())).catch(() => undefined)
  }
}

/** Undefined for an item that is no bytes, or whose buffer has been transferred. */
function copyOfBytes(item: object): Uint8Array | undefined {
  try {
    if (!isView(item) && !tagOf(item).endsWith('ArrayBuffer')) return undefined
    const { buffer, byteOffset, byteLength } = elementsOf(item) as Uint8Array
    return new Uint8Array(buffer, byteOffset, byteLength).slice()
  } catch {
    return undefined
  }
}
