import { isView } from '../../runtime/intrinsics'
import { elementsOf, isObject, tagOf } from '../../values/guards'
import { heapWatcher } from './heap'

/**
 * The most items that are read from a stream. A stream that sends more is cancelled, and the verdict is invalid. The
 * collection matchers have the same limit for a synchronous generator.
 */
export const MAX_ITEMS = 5_000_000

/** How a stream came to its end. */
export type StreamEnding =
  | { readonly kind: 'ended' }
  | { readonly kind: 'failed'; readonly error: unknown }
  /** A matcher had read enough, or the test called `stop()`. */
  | { readonly kind: 'cancelled' }
  /** The stream sent items synchronously for the whole timeout, so that no timer could fire. */
  | { readonly kind: 'flooded'; readonly timeout: number }
  /** We gave up on the stream. It sent too much, or it misbehaved, as when its iterator gives no `{ value, done }`. */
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
  /** The longest timeout of any matcher that has waited on the stream. It is infinite once `recordStream` listens. */
  longestTimeout = 0
  /** A promise that settles once the stream has been cancelled or closed. */
  released: unknown
  /** For a stream that sends only on request, such as an async generator: starts requesting items again. */
  resume: (() => void) | undefined
  private letGo: (() => unknown) | undefined
  private followers: Follower[] = []
  /** One function for each call of `keepOpen`. While there is any, the stream stays open with no follower. */
  private readonly keepers = new Set<() => void>()
  /** A stream may fill one buffer again and again, so its bytes are copied as they come. */
  private readonly bytesAsSent: Uint8Array[] = []
  private readonly isHeapFull = heapWatcher()

  /** Whether any matcher is waiting for more. */
  get isWanted(): boolean {
    return this.followers.length > 0 && !this.ending
  }

  /** Whether we stopped reading before the stream itself ended or failed. The stream may then still be running. */
  get isCutShort(): boolean {
    return this.ending !== undefined && this.ending.kind !== 'ended' && this.ending.kind !== 'failed'
  }

  bytesAt(index: number): Uint8Array | undefined {
    return this.bytesAsSent[index]
  }

  /**
   * Registers the function that lets go of the stream. It is called however the stream ends, and at once if the stream
   * has already ended.
   */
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

  /** Registers a waiting matcher. Its `wake` is called when it has enough items, or when the stream ends. */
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
    // Ignore an error from cancelling the stream. It does not change what the stream sent.
    if (letGo) this.released = new Promise((resolve) => resolve(letGo())).catch(() => undefined)
  }
}

/** Copies an item's bytes. Undefined if the item is not binary, or its buffer has been transferred. */
function copyOfBytes(item: object): Uint8Array | undefined {
  try {
    if (!isView(item) && !tagOf(item).endsWith('ArrayBuffer')) return undefined
    const { buffer, byteOffset, byteLength } = elementsOf(item) as Uint8Array
    return new Uint8Array(buffer, byteOffset, byteLength).slice()
  } catch {
    return undefined
  }
}
