import { isArray, NativeSet } from '../runtime/intrinsics'
import { hasIdentity, isObject } from './guards'
import { isBinary, kindOf } from './kinds'
import { itemsReadFrom } from './sequence'

/** The objects and functions in an object's own properties. Getters are left out, so that none of the user's code runs. */
export function objectsStoredIn(owner: object): [key: string, value: unknown][] {
  const found: [string, unknown][] = []
  for (const key of Object.keys(owner)) {
    const value: unknown = Object.getOwnPropertyDescriptor(owner, key)?.value
    if (hasIdentity(value)) found.push([key, value])
  }
  return found
}

/**
 * Whether a value passes the test, or holds an object or a function that does, at any depth. It never advances an
 * iterator: it looks only at the items that matchers have already read from it.
 */
export function holds(root: unknown, test: (value: unknown) => boolean): boolean {
  const seen = new NativeSet<unknown>([root])
  // The loop also visits the values that it adds.
  for (const value of seen) {
    if (test(value)) return true
    if (!isObject(value) || isBinary(value)) continue
    for (const [, inner] of objectsStoredIn(value)) seen.add(inner)
    if (isArray(value)) continue
    const kind = kindOf(value)
    const content = kind.entries?.(value).values() ?? (kind.isUnordered ? kind.items?.(value) : itemsReadFrom(value))
    for (const inner of Array.from(content ?? [])) seen.add(inner)
  }
  return false
}
