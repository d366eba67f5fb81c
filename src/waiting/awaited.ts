import { isError } from '../values/kinds'
import { sharedAcrossCopies } from '../values/shared'
import { withCallSite } from './call-site'

/** A waiting assertion, kept until its test or file ends. */
export interface OpenWait {
  readonly name: string
  readonly callSite: Error
  isAwaited: boolean
  /** Whatever the runner's adapter uses to tell which test it belongs to. */
  owner?: unknown
  cancel(): void
}

const openWaits = sharedAcrossCopies('waits', () => new Set<OpenWait>())

export function keepOpen(wait: OpenWait): void {
  openWaits().add(wait)
}

/** Stops the chosen waits, and throws if one of them was never awaited. */
export function closeWaits(isChosen: (wait: OpenWait) => boolean): void {
  const chosen = [...openWaits()].filter(isChosen)
  for (const wait of chosen) {
    openWaits().delete(wait)
    wait.cancel()
  }
  const forgotten = chosen.find((wait) => !wait.isAwaited)
  if (!forgotten) return
  const { name, callSite } = forgotten
  throw withCallSite(
    new Error(`${name} was not awaited, so it checked nothing. Write: await expect(…).${name}(…)`),
    callSite,
  )
}

type Handler = ((value: unknown) => unknown) | null | undefined

/**
 * A promise that notes whether the user subscribes to it. The runner comes first, with `runnerLinks` calls of `then`
 * or `catch`, and hands the user the last link. An error that the runner makes in one gets the user's line.
 */
export function watched(promise: Promise<unknown>, wait: OpenWait, runnerLinks: number): Promise<unknown> {
  const located = (handler: Handler): Handler =>
    handler &&
    ((value) => {
      try {
        return handler(value)
      } catch (thrown) {
        throw isError(thrown) && thrown !== value ? withCallSite(thrown, wait.callSite) : thrown
      }
    })
  const then = (onFulfilled: Handler, onRejected: Handler): Promise<unknown> => {
    if (runnerLinks === 0) {
      wait.isAwaited = true
      return promise.then(onFulfilled, onRejected)
    }
    return watched(promise.then(located(onFulfilled), onRejected), wait, runnerLinks - 1)
  }
  // A forgotten wait is reported as that, and not as an unhandled rejection too.
  if (openWaits().has(wait)) promise.catch(() => undefined)
  return {
    then,
    catch: (onRejected: Handler) => then(undefined, onRejected),
    finally: (onFinally: () => void) => then(undefined, undefined).finally(onFinally),
    [Symbol.toStringTag]: 'Promise',
  } as Promise<unknown>
}
