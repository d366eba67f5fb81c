import { isArray, NativeSet } from '../runtime/intrinsics'
import { isObject } from './guards'
import { isBinary, kindOf } from './kinds'
import { itemsReadFrom } from './sequence'

/** The values of an object's own properties. Getters are left out, so that none of the user's code runs. */
export const storedEntriesOf = (owner: object): [key: string, value: unknown][] =>
  Object.keys(owner).flatMap((key) => {
    const descriptor = Object.getOwnPropertyDescriptor(owner, key)
    return descriptor && 'value' in descriptor ? [[key, descriptor.value]] : []
  })

/** Whether a value passes the test, or holds one that does at any depth. It reads no more of an iterator than has been read. */
export function holds(root: unknown, test: (value: unknown) => boolean): boolean {
  const seen = new NativeSet<unknown>([root])
  // The loop also visits the values that it adds.
  for (const value of seen) {
    if (test(value)) return true
    if (!isObject(value) || isBinary(value)) continue
    for (const [, inner] of storedEntriesOf(value)) seen.add(inner)
    if (isArray(value)) continue
    const kind = kindOf(value)
    const content = kind.entries?.(value).values() ?? (kind.isUnordered ? kind.items?.(value) : itemsReadFrom(value))
    for (const inner of Array.from(content ?? [])) seen.add(inner)
  }
  return false
}
