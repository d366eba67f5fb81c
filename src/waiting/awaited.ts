import { sharedAcrossCopies } from '../runtime/shared'
import { withCallSite } from './call-site'

/** A wait, kept until its test or file ends. */
export interface OpenWait {
  readonly name: string
  readonly callSite: Error
  isAwaited: boolean
  /** How many more calls of `then` come from the runner, before the user gets the promise. */
  runnerLinks: number
  /** Every promise that has been derived from it. */
  readonly links: Promise<unknown>[]
  /** Whatever the runner's adapter uses to tell which test it belongs to. */
  owner?: unknown
  /** Whether its test has failed already, and so may never have reached the `await`. */
  isExcused?(): boolean
  /** Whether it may still be awaited when the last hook has run. */
  outlivesHooks?(): boolean
  cancel(): void
}

/** Arranges for a wait to be closed when its test ends. */
export type WaitWatcher = (wait: OpenWait) => void

const state = sharedAcrossCopies('open-waits', () => ({
  open: new Set<OpenWait>(),
  watcher: undefined as WaitWatcher | undefined,
}))

export function provideWatcher(watcher: WaitWatcher): void {
  state().watcher = watcher
}

/** Hands a wait to the set-up entry, if there is one. */
export function keepOpen(wait: OpenWait): void {
  const { open, watcher } = state()
  if (!watcher) return
  open.add(wait)
  watcher(wait)
}

export const isOpen = (wait: OpenWait): boolean => state().open.has(wait)

/** Goes round the promise's own `then`, which would take this for an `await`. */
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
  for (const wait of [...state().open].filter(isChosen)) {
    state().open.delete(wait)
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
