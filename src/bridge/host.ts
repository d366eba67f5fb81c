import { sharedAcrossCopies } from '../runtime/shared'

/** What a set-up entry tells the rest of the package about its runner. */
export interface Host {
  /** How many times the runner calls `then` or `catch` on a method's promise before the user gets it. */
  readonly runnerLinks: number
  extend(table: object): void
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
