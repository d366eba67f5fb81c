import { currentHost } from '../../../host/host'
import type { Members } from '../../../values/guards'
import { type Observable, type Observer, observableKeyOf } from '../../../values/streams'
import { MAX_ITEMS, type Transcript } from '../transcript'
import type { Source } from './source'

type Teardown = (() => void) | { unsubscribe?(): void } | null | undefined

function tearDown(teardown: Teardown): void {
  if (typeof teardown === 'function') teardown()
  else teardown?.unsubscribe?.()
}

/** A synchronous burst with fewer items than this is never cut off, however long it takes. */
const FLOOD = 1_000
const ITEMS_PER_LOOK = 16

/**
 * Cancels an observable that sends synchronously for a whole timeout. The timeout's own timer cannot fire during such a
 * burst.
 */
class FloodWatcher {
  /** The items that have come since the event loop last ran. */
  private burst: { readonly start: number; readonly first: number; readonly timer: unknown } | undefined
  private readonly timers = currentHost().timers

  constructor(private readonly transcript: Transcript) {}

  look(): void {
    const { items, longestTimeout: timeout } = this.transcript
    if (items.length % ITEMS_PER_LOOK > 0) return
    const now = this.timers.now()
    this.burst ??= { start: now, first: items.length, timer: this.timers.setTimeout(() => this.stop(), 0) }
    if (items.length - this.burst.first > FLOOD && now - this.burst.start > timeout)
      this.transcript.end({ kind: 'flooded', timeout })
  }

  stop(): void {
    if (this.burst) this.timers.clearTimeout(this.burst.timer as never)
    this.burst = undefined
  }
}

/**
 * An observer that is also a subscription, which RxJS then uses directly. That lets us unsubscribe before `subscribe`
 * has returned, as we must for an endless synchronous observable.
 */
class Subscriber implements Observer {
  closed = false
  private readonly teardowns = new Set<Teardown>()
  private ignored = 0

  private readonly flood: FloodWatcher

  constructor(private readonly transcript: Transcript) {
    this.flood = new FloodWatcher(transcript)
    this.add(() => this.flood.stop())
  }

  readonly next = (item: unknown): void => {
    // A throw is all that can stop a loop which never looks at `closed`.
    if (this.closed && ++this.ignored > MAX_ITEMS)
      throw new Error('The observable goes on sending after it was cancelled')
    this.transcript.add(item)
    if (!this.closed) this.flood.look()
  }

  readonly error = (error: unknown): void => this.transcript.end({ kind: 'failed', error })

  readonly complete = (): void => this.transcript.end({ kind: 'ended' })

  /** The observables of the TC39 proposal hand over their subscription here, before they send. */
  start(subscription: Teardown): void {
    this.add(subscription)
  }

  add(teardown: Teardown): void {
    if (teardown === this) return
    if (this.closed) tearDown(teardown)
    else this.teardowns.add(teardown)
  }

  remove(teardown: Teardown): void {
    this.teardowns.delete(teardown)
  }

  unsubscribe(): void {
    if (this.closed) return
    this.closed = true
    for (const teardown of this.teardowns) tearDown(teardown)
  }
}

/**
 * The observable to subscribe to. `Symbol.observable` is preferred, because the `subscribe` of a Redux store means
 * something else.
 */
function observableOf(stream: Members): Observable {
  const key = observableKeyOf(stream)
  return (key === undefined ? stream : (stream[key] as () => unknown)()) as Observable
}

export function observableSource(stream: object): Source {
  return {
    // If `subscribe` throws, as it may when it expects a function and not an observer, this throws too.
    start(transcript) {
      const subscriber = new Subscriber(transcript)
      // The web's Observable gives no subscription, and is torn down by a signal.
      const aborter = new AbortController()
      subscriber.add(() => aborter.abort())
      transcript.onEnd(() => subscriber.unsubscribe())
      try {
        subscriber.add(observableOf(stream as Members).subscribe(subscriber, { signal: aborter.signal }) as Teardown)
      } catch (thrown) {
        if (!transcript.ending) throw thrown
      }
    },
  }
}
