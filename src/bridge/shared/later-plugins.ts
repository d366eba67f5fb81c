import { sharedAcrossCopies } from '../../runtime/shared'

interface Extendable {
  extend(...args: never[]): unknown
}

type Listener = (table: object) => void

const listenersOf = sharedAcrossCopies('extend-listeners', () => new WeakMap<object, Map<string, Listener>>())

/**
 * Calls the listener with each table that is registered from now on. `extend` replaces a method silently, so without this
 * the order of the set-up files would decide who gets a shared name. A listener replaces the earlier one of its key.
 */
export function afterEachExtend(holder: Extendable, key: string, listener: Listener): void {
  const known = listenersOf().get(holder)
  const listeners = known ?? new Map<string, Listener>()
  listeners.set(key, listener)
  if (known) return
  listenersOf().set(holder, listeners)
  const { extend } = holder
  holder.extend = function (...args) {
    const result = extend.apply(this, args)
    // Chai's takes the `expect` first, and the table last.
    for (const listen of listeners.values()) listen(args.at(-1) ?? {})
    return result
  }
}
