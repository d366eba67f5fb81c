// Keeps track of the async assertions that have started, so that we can report one that the user forgot to await.
// A set-up entry, such as `nimble-matchers/jest`, checks each one when its test or its file ends. That closes the wait.

import { currentHost } from '../host/host'
import { waitsOfOlderReleases } from '../host/older-releases'
import type { OpenWait } from '../host/services'
import { sharedAcrossCopies } from '../runtime/shared'
import { withCallSite } from './call-site'

const openWaits = sharedAcrossCopies<Set<OpenWait>>('open-waits.v2', () => waitsOfOlderReleases().open)

/**
 * Registers an async assertion, to be checked for a forgotten `await` when its test ends. That takes the hooks that a
 * set-up entry such as `nimble-matchers/jest` adds to the runner, so without one this does nothing.
 */
export function keepOpen(wait: OpenWait): void {
  const { watchWait } = currentHost()
  if (!watchWait) return
  openWaits().add(wait)
  watchWait(wait)
}

export const isOpen = (wait: OpenWait): boolean => openWaits().has(wait)

/** Prevents an unhandled rejection. It avoids the promise's own `then`, which would count this as an `await`. */
export const ignoreRejection = (promise: Promise<unknown>): void =>
  void Promise.prototype.then.call(promise, undefined, () => undefined)

/** Leaves a wait running. If it fails and has still not been awaited, that is an unhandled rejection, which fails the run. */
function release(wait: OpenWait): void {
  void Promise.prototype.then.call(wait.links.at(-1), undefined, (failure: unknown) => {
    if (!wait.isAwaited && !wait.isExcused?.()) throw failure
  })
}

/** Stops the chosen waits, and throws if one of them was never awaited. */
export function closeWaits(isChosen: (wait: OpenWait) => boolean): void {
  const chosen: OpenWait[] = []
  for (const wait of [...openWaits()].filter(isChosen)) {
    openWaits().delete(wait)
    if (wait.outlivesHooks?.()) release(wait)
    else chosen.push(wait)
  }
  for (const wait of chosen) {
    wait.links.forEach(ignoreRejection)
    wait.cancel()
  }
  const forgotten = chosen.find((wait) => !wait.isAwaited && !wait.isExcused?.())
  if (!forgotten) return
  const { name, callSite } = forgotten
  const call = `${name.startsWith('to') ? 'expect(…).' : ''}${name}(…)`
  throw withCallSite(new Error(`${name} was not awaited, so it checked nothing. Write: await ${call}`), callSite)
}
