import { sharedAcrossCopies } from '../../runtime/shared'
import { blockAsymmetricForms } from '../asymmetric-waits'
import type { RunnerMethod } from '../context'
import { afterEachExtend } from './later-plugins'
import type { Router } from './route'
import { knownMethodsIn, routerFor } from './shared-names'

/** A name that gets our method. With `shared`, its earlier owner keeps some of the calls. */
export interface NameClaim<Method> {
  readonly name: string
  readonly ours: RunnerMethod<unknown>
  readonly shared?: { readonly owner: Method; readonly route: Router }
}

/** What differs between the runners in how methods are added. `Method` is a method as the runner keeps it. */
export interface MethodRegistry<Method extends object> {
  /** The object whose `extend` every plugin's methods go through. */
  readonly extendable: { extend(...args: never[]): unknown }
  methodNamed(name: string): Method | undefined
  add(claims: readonly NameClaim<Method>[]): void
  /** The objects that hold the asymmetric forms. */
  formHolders(): readonly object[]
}

/** The functions that an entry has put in place, so that loading it again changes nothing. */
export const installed = sharedAcrossCopies('installed', () => new WeakSet<object>())

/**
 * Adds our methods to a runner. A free name becomes ours. A name with an owner is shared if we know what that owner does
 * not understand, and is otherwise left alone. A known plugin that is registered later is shared with in the same way.
 * Gives the names that got our method.
 */
export function claimNames<Method extends object>(
  table: Readonly<Record<string, RunnerMethod<unknown>>>,
  registry: MethodRegistry<Method>,
  findRouter: (name: string) => Router | undefined = routerFor,
): string[] {
  const claimOn = (name: string): NameClaim<Method>[] => {
    const [ours, owner] = [table[name] as RunnerMethod<unknown>, registry.methodNamed(name)]
    if (!owner) return [{ name, ours }]
    const route = installed().has(owner) ? undefined : findRouter(name)
    return route ? [{ name, ours, shared: { owner, route } }] : []
  }
  const claim = (names: readonly string[]): string[] => {
    const claims = names.flatMap(claimOn)
    if (claims.length === 0) return []
    registry.add(claims)
    const claimed = claims.map(({ name }) => name)
    for (const name of claimed) installed().add(registry.methodNamed(name) as Method)
    blockAsymmetricForms(claimed, registry.formHolders())
    return claimed
  }
  const names = Object.keys(table)
  afterEachExtend(registry.extendable, names.join(), (later) =>
    claim(knownMethodsIn(later).filter((name) => names.includes(name))),
  )
  return claim(names)
}
