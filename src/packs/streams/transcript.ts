/** As for a lazy iterable. A stream that sends more is let go of, and cannot be judged. */
export const MAX_ITEMS = 5_000_000

/** How a stream came to its end. `cancelled` is by a matcher or by `stop()`, and `overflowed` at the limit on items. */
export interface StreamEnding {
  readonly kind: 'ended' | 'failed' | 'cancelled' | 'overflowed'
  readonly error?: unknown
}

interface Follower {
  readonly wanted: number
  wake(): void
}

/** What a stream has sent, and how it ended. Several matchers may follow one at a time. */
export class Transcript {
  readonly items: unknown[] = []
  ending: StreamEnding | undefined
  /** A recording goes on though no matcher follows it. */
  isRecording = false
  /** Settles when the stream has been let go of. */
  released: unknown
  private letGo: (() => unknown) | undefined
  private followers: Follower[] = []

  /** Takes the way to let go of the stream, which may have ended already. */
  holds(letGo: () => unknown): void {
    this.letGo = letGo
    if (this.ending) this.release()
  }

  add(item: unknown): void {
    if (this.ending) return
    if (this.items.length >= MAX_ITEMS) this.end({ kind: 'overflowed' })
    else this.items.push(item)
    for (const follower of this.followers) if (this.items.length >= follower.wanted) this.leave(follower)
  }

  end(ending: StreamEnding): void {
    if (this.ending) return
    this.ending = ending
    this.release()
    for (const follower of this.followers) this.leave(follower)
  }

  /** Waits for so many items, or for the end. Once the last follower has left, the stream is cancelled. */
  follow(wanted: number): { arrived: Promise<void>; leave(): void } {
    let follower: Follower
    const arrived = new Promise<void>((wake) => {
      follower = { wanted, wake }
      this.followers.push(follower)
      if (this.ending || this.items.length >= wanted) this.leave(follower)
    })
    return { arrived, leave: () => this.leave(follower) }
  }

  private leave(follower: Follower): void {
    this.followers = this.followers.filter((other) => other !== follower)
    follower.wake()
    if (this.followers.length === 0 && !this.isRecording) this.end({ kind: 'cancelled' })
  }

  private release(): void {
    const { letGo } = this
    this.letGo = undefined
    // A stream that fails while it is let go of has nothing more to say about what it sent.
    if (letGo) this.released = new Promise((resolve) => resolve(letGo())).catch(() => undefined)
  }
}
