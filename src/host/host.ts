import { sharedAcrossCopies, sharedIfMade } from '../runtime/shared'
import { DEFAULT_HOST, expectWithoutEntry } from './default-host'
import type { Host } from './services'

interface HostState {
  installed: Host | undefined
  /** The methods that were added before there was a runner. */
  readonly earlyTables: object[]
}

const state = sharedAcrossCopies<HostState>('host', () => ({ installed: undefined, earlyTables: [] }))
const stateIfMade = sharedIfMade<HostState>('host')

export const currentHost = (): Host => stateIfMade()?.installed ?? DEFAULT_HOST

export const hasEntry = (): boolean => stateIfMade()?.installed !== undefined

/** Each set-up entry calls this once, with what its runner does differently from the default. */
export function installHost(runner: Partial<Host>): void {
  const host = { ...DEFAULT_HOST, ...runner }
  // An entry may load again once a test has faked the timers, or while a wait is using the scope.
  const { timers, scope = host.scope } = state().installed ?? host
  state().installed = { ...host, timers, scope }
  for (const table of state().earlyTables.splice(0)) host.extend?.(table)
}

/** Adds methods to the runner: now if it is there, and otherwise once an entry has found it. */
export function extendHost(table: object): void {
  const runner = hasEntry() ? currentHost() : expectWithoutEntry()
  if (typeof runner?.extend === 'function') runner.extend(table)
  else state().earlyTables.push(table)
}
