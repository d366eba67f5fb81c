import { completeError } from '../core/failure'
import { currentHost } from '../host/host'
import { type OpenWait, UNKNOWN_LINKS, type WaitStart } from '../host/services'
import { isError } from '../values/kinds'
import { ignoreRejection, isOpen, keepOpen } from './awaited'
import { withCallSite } from './call-site'

type Handler<Value, Result> = ((value: Value) => Result | PromiseLike<Result>) | null | undefined

const CANCELLED = 'WaitCancelled'

/** What a wait rejects with when its test ends first. */
export function cancellation(): Error {
  return Object.assign(new Error('The wait was cancelled, as its test had ended'), { name: CANCELLED })
}

/** Notes whether the user subscribes to it. Older runners take nothing but a real promise for an async result. */
class WatchedPromise<Value> extends Promise<Value> {
  declare readonly wait: OpenWait

  static override get [Symbol.species](): PromiseConstructor {
    return Promise
  }

  // biome-ignore lint/suspicious/noThenProperty: it is a promise
  override then<Result = Value, Recovered = never>(
    onFulfilled?: Handler<Value, Result>,
    onRejected?: Handler<unknown, Recovered>,
  ): Promise<Result | Recovered> {
    const { wait } = this
    if (wait.runnerLinks === 0) {
      wait.isAwaited = true
      return linkOf(super.then(onFulfilled, onRejected), wait)
    }
    wait.runnerLinks--
    const link = linkOf(super.then(located(onFulfilled, wait), unlessCancelled(onRejected)), wait)
    // A forgotten wait is reported as that, and not as an unhandled rejection too.
    if (isOpen(wait)) ignoreRejection(link)
    return link
  }
}

/** Gives the user's line to an error that the runner makes in its handler. */
function located<Value, Result>(handler: Handler<Value, Result>, wait: OpenWait): Handler<Value, Result> {
  return (
    handler &&
    ((value) => {
      try {
        return handler(value)
      } catch (thrown) {
        completeError(thrown)
        throw isError(thrown) ? withCallSite(thrown, wait.callSite) : thrown
      }
    })
  )
}

/** Vitest's `soft` would record a cancellation as one more failure of the test. */
function unlessCancelled<Result>(handler: Handler<unknown, Result>): Handler<unknown, Result> {
  return (
    handler && ((reason) => (isError(reason) && reason.name === CANCELLED ? Promise.reject(reason) : handler(reason)))
  )
}

function linkOf<Value>(promise: Promise<Value>, wait: OpenWait): Promise<Value> {
  const link = new WatchedPromise<Value>((resolve, reject) => promise.then(resolve, reject))
  wait.links.push(link)
  return Object.defineProperty(link, 'wait', { value: wait })
}

/**
 * Bun waits for the promise that a test returns without calling its `then`. So there a wait counts as awaited if it ends
 * before its test does. A failure that nobody awaits is an unhandled rejection, which fails the test.
 */
function watchedByItsEnd<Value>(promise: Promise<Value>, wait: OpenWait): Promise<Value> {
  const link = promise.finally(() => {
    wait.isAwaited = true
    // Closing the wait would silence its links.
    wait.links.length = 0
  })
  wait.links.push(link)
  keepOpen(wait)
  return link
}

/** The promise of a wait, as the user is to get it. The set-up entry then knows if it was never awaited. */
export function watched<Value>(promise: Promise<Value>, start: WaitStart): Promise<Value> {
  const wait: OpenWait = { ...start, isAwaited: false, links: [] }
  if (currentHost().skipsThen) return watchedByItsEnd(promise, wait)
  const link = linkOf(promise, wait)
  keepOpen(wait)
  // A runner makes its links before the method returns, and an `await` makes its own in a later microtask.
  if (wait.runnerLinks === UNKNOWN_LINKS) void Promise.resolve().then(() => handOver(link))
  if (isOpen(wait)) ignoreRejection(link)
  return link
}

/** Says that the runner has made its last link to a method's result, if that is a wait. */
export function handOver(result: unknown): void {
  if (result instanceof WatchedPromise) result.wait.runnerLinks = 0
}
