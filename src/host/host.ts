import { DEFAULT_HOST, expectWithoutEntry } from './default-host'
import { hostInstalledBy03, shareHostWith03 } from './older-releases'
import type { Host } from './services'
import { hostState, hostStateIfMade } from './state'

function installedHost(): Host | undefined {
  const state = hostStateIfMade()
  return state && (state.installed ?? hostInstalledBy03(state))
}

export const currentHost = (): Host => installedHost() ?? DEFAULT_HOST

/** Whether a set-up entry, such as `nimble-matchers/jest`, has been loaded. */
export const hasEntry = (): boolean => installedHost() !== undefined

/** Each set-up entry calls this once, with what its runner does differently from the default. */
export function installHost(runner: Partial<Host>): void {
  const state = hostState()
  const given = { ...DEFAULT_HOST, ...runner }
  // A set-up entry may load again after a test has faked the timers, or while a wait is using `scope` to follow a
  // polled function through its `await`s. So we keep the timers and the scope from the first time.
  const { timers, scope = given.scope } = state.installed ?? given
  const host = { ...given, timers, scope }
  state.installed = host
  shareHostWith03(host)
  for (const table of state.earlyTables.splice(0)) host.extend?.(table)
}

/** Adds methods to the runner. If there is no runner yet, they are added when a set-up entry loads. */
export function extendHost(table: object): void {
  const runner = installedHost() ?? expectWithoutEntry()
  if (typeof runner?.extend === 'function') {
    runner.extend(table)
    return
  }
  const { earlyTables, earlyListeners = [] } = hostState()
  earlyTables.push(table)
  for (const listener of earlyListeners) listener(table)
}

/** Hands a listener the methods that `addMatchers` gets while no runner is set up. Playwright's `expect` needs that. */
export function onTableWithoutRunner(listener: (table: object) => void): void {
  const state = hostState()
  state.earlyListeners = [...(state.earlyListeners ?? []), listener]
  for (const table of state.earlyTables) listener(table)
}
