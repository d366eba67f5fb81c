// Notices an async assertion that the user has forgotten to await.
//
// The problem: without `await`, `expect(…).toEventually(…)` checks nothing, and its test passes. No runner reports
// that.
//
// The idea: return a subclass of Promise that notes calls of `then`, which `await` also makes. The runner chains some
// `then`s of its own onto the promise before the user gets it. Those "links" are counted off first, and any later call
// is the user's. When the test ends, awaited.ts fails it if there was no such call.
//
// What must stay true:
// - The user gets a real promise, since older runners accept nothing else as an async result.
// - Our own code never calls the `then` of such a promise. It uses `Promise.prototype.then`.
// - A forgotten wait is reported once, and not as an unhandled rejection too.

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

/** A promise that notes in its `wait` whether the user has called `then` on it. */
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
    const link = linkOf(super.then(atUsersLine(onFulfilled, wait), unlessCancelled(onRejected)), wait)
    if (isOpen(wait)) ignoreRejection(link)
    return link
  }
}

/** Wraps one of the runner's handlers, so that the error it throws points at the user's line. */
function atUsersLine<Value, Result>(handler: Handler<Value, Result>, wait: OpenWait): Handler<Value, Result> {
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

/**
 * Wraps one of the runner's rejection handlers, so that it is not called when the wait is cancelled. Vitest's
 * `expect.soft` would record the cancellation as another failure.
 */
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
 * Bun waits for the promise that a test returns without calling its `then`. So under Bun a wait counts as awaited if it
 * ends before its test does. If it fails and nobody has awaited it, the unhandled rejection fails the test.
 */
function watchedByItsEnd<Value>(promise: Promise<Value>, wait: OpenWait): Promise<Value> {
  const link = promise.finally(() => {
    wait.isAwaited = true
    // `closeWaits` marks the rejection of every promise in `links` as handled. This promise's rejection must stay
    // unhandled in order to fail the test, so the list is emptied.
    wait.links.length = 0
  })
  wait.links.push(link)
  keepOpen(wait)
  return link
}

/** Wraps the promise of a wait, so that the set-up entry can tell whether the user has awaited it. */
export function watched<Value>(promise: Promise<Value>, start: WaitStart): Promise<Value> {
  const wait: OpenWait = { ...start, isAwaited: false, links: [] }
  if (currentHost().skipsThen) return watchedByItsEnd(promise, wait)
  const link = linkOf(promise, wait)
  keepOpen(wait)
  // The runner makes its own calls of `then` before the method returns, while `await` calls `then` in a later
  // microtask. So if we do not know how many calls the runner makes, any call after this microtask is the user's.
  if (wait.runnerLinks === UNKNOWN_LINKS) void Promise.resolve().then(() => handOver(link))
  if (isOpen(wait)) ignoreRejection(link)
  return link
}

/** Records that the runner has made its last call of `then` on a method's result. Any further `then` is the user's. */
export function handOver(result: unknown): void {
  if (result instanceof WatchedPromise) result.wait.runnerLinks = 0
}
