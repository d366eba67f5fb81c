import { sharedAcrossCopies } from '../../runtime/shared'
import { blockAsymmetricForms } from '../asymmetric-waits'
import type { RunnerMethod } from '../context'
import { afterEachExtend } from './later-plugins'
import type { Router } from './route'
import { knownMethodsIn, routerFor } from './shared-names'

/** A name that gets our method. `shared` is set if the name had a method already, which keeps some of the calls. */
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
  /** The objects that hold asymmetric forms, such as `expect` and `expect.not`. */
  formHolders(): readonly object[]
}

/**
 * The methods that one of our set-up entries, such as `nimble-matchers/jest`, has installed. If a set-up entry loads
 * again, it leaves these methods as they are.
 */
const ourMethods = sharedAcrossCopies('installed', () => new WeakSet<object>())

/**
 * Adds our methods to a runner, and returns the names that got one.
 *
 * A free name becomes ours. A name that has a method already is shared if `findRouter` has a router for it. A router is
 * a function that sends each call either to that earlier method or to ours. With no router, the name is left alone.
 *
 * If a plugin that we know, such as jest-extended, replaces one of our methods later, we share that name with the
 * plugin.
 */
export function claimNames<Method extends object>(
  table: Readonly<Record<string, RunnerMethod<unknown>>>,
  registry: MethodRegistry<Method>,
  findRouter: (name: string) => Router | undefined = routerFor,
): string[] {
  const claimOn = (name: string): NameClaim<Method>[] => {
    const [ours, owner] = [table[name] as RunnerMethod<unknown>, registry.methodNamed(name)]
    if (!owner) return [{ name, ours }]
    const route = ourMethods().has(owner) ? undefined : findRouter(name)
    return route ? [{ name, ours, shared: { owner, route } }] : []
  }
  const claim = (names: readonly string[]): string[] => {
    const claims = names.flatMap(claimOn)
    if (claims.length === 0) return []
    registry.add(claims)
    const claimed = claims.map(({ name }) => name)
    for (const name of claimed) ourMethods().add(registry.methodNamed(name) as Method)
    blockAsymmetricForms(claimed, registry.formHolders())
    return claimed
  }
  const names = Object.keys(table)
  afterEachExtend(registry.extendable, names.join(), (later) =>
    claim(knownMethodsIn(later).filter((name) => names.includes(name))),
  )
  return claim(names)
}
