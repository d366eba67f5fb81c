import { sharedAcrossCopies } from '../../runtime/shared'

interface Extendable {
  extend(...args: never[]): unknown
}

type Listener = (table: object) => void

const listenersOf = sharedAcrossCopies('extend-listeners', () => new WeakMap<object, Map<string, Listener>>())

/**
 * Calls the listener after every later `expect.extend`, with the methods that were added. A second listener with the
 * same key replaces the first.
 *
 * `extend` replaces a method silently. So if we and a plugin both have a method of one name, then without a listener
 * the order of the set-up files would decide whose method the user gets.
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
    // The `extend` of Chai takes the `expect` first, so the table is the last argument.
    for (const listen of listeners.values()) listen(args.at(-1) ?? {})
    return result
  }
}
