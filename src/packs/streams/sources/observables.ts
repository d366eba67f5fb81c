import type { Observable, Observer } from '../../../values/streams'
import { MAX_ITEMS, type Transcript } from '../transcript'

type Teardown = (() => void) | { unsubscribe?(): void } | null | undefined

function tearDown(teardown: Teardown): void {
  if (typeof teardown === 'function') teardown()
  else teardown?.unsubscribe?.()
}

/**
 * An observer that is also a subscription, which RxJS then uses as it is. That is the only way to stop an observable which
 * sends without end before `subscribe` has returned.
 */
class Subscriber implements Observer {
  closed = false
  private readonly teardowns = new Set<Teardown>()
  private ignored = 0

  constructor(private readonly transcript: Transcript) {}

  readonly next = (item: unknown): void => {
    // A throw is all that can stop a loop which never looks at `closed`.
    if (this.closed && ++this.ignored > MAX_ITEMS)
      throw new Error('The observable goes on sending after it was cancelled')
    this.transcript.add(item)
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

/** Throws what `subscribe` throws, as it does when it wants a function and no observer. */
export function subscribe(observable: Observable, transcript: Transcript): void {
  const subscriber = new Subscriber(transcript)
  transcript.holds(() => subscriber.unsubscribe())
  try {
    subscriber.add(observable.subscribe(subscriber) as Teardown)
  } catch (thrown) {
    if (!transcript.ending) throw thrown
  }
}
