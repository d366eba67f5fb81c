import type { AnyMethod } from '../method'

/** Methods by name, as `expect.extend` takes them. */
export type MethodTable = Record<string, AnyMethod>

/** A table that makes each method at its first call. It is built for every test file, and most use few of the methods. */
export function lazyTable(names: readonly string[], makeMethod: (name: string) => AnyMethod): MethodTable {
  const table: MethodTable = {}
  for (const name of names) {
    let method: AnyMethod | undefined
    // `withCallSite` knows this frame by its name, and leaves it out of a failure.
    table[name] = function lazyMethod(actual, ...args) {
      method ??= makeMethod(name)
      return method.call(this, actual, ...args)
    }
  }
  return table
}
