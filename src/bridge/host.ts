import { sharedAcrossCopies } from '../runtime/shared'
import { isFunction } from '../values/guards'
import type { WaitStart } from '../waiting/watched-promise'

/** What a set-up entry tells the rest of the package about its runner. */
export interface Host {
  /** How many times the runner calls `then` or `catch` on a method's promise before the user gets it. */
  readonly runnerLinks: number
  extend(table: object): void
  /** For a runner that hands the user a promise of its own, which is then the one to watch. */
  takeOver?(start: WaitStart): void
}

const state = sharedAcrossCopies('host', () => ({ host: undefined as Host | undefined, earlyTables: [] as object[] }))

export const currentHost = (): Host | undefined => state().host

export function provideHost(host: Host): void {
  state().host = host
  for (const table of state().earlyTables.splice(0)) host.extend(table)
}

/** The `expect` of a runner for which no entry of ours has been loaded. Vitest keeps its own under a symbol. */
function expectWithoutEntry(): Pick<Host, 'extend'> | undefined {
  return Reflect.get(globalThis, Symbol.for('expect-global')) ?? Reflect.get(globalThis, 'expect')
}

/** Adds methods to the runner: now if it is there, and otherwise once our entry has found it. */
export function extendHost(table: object): void {
  const runner = currentHost() ?? expectWithoutEntry()
  if (typeof runner?.extend === 'function') runner.extend(table)
  else state().earlyTables.push(table)
}

/** The methods that `bridge` and `addMatchers` have made, so that an entry knows them when they are registered. */
export const bridgedMethods = sharedAcrossCopies('bridged', () => new WeakSet<object>())

export const isBridged = (method: unknown): boolean => isFunction(method) && bridgedMethods().has(method)
