import { isDeepMock, isFunction, isObject, isPropertyKey, isSequence, type Members, tagOf } from '../../values/guards'
import { hasOwn } from '../../values/intrinsics'
import { isError, isRecord } from '../../values/kinds'
import { keysOf } from '../../values/members'
import { allItemsOf } from '../../values/sequence'

/** A Map or its like, or an object's own members, behind one face. */
export interface Dictionary {
  /** Whether a primitive key that `has` does not know cannot turn up among the entries either. */
  readonly hasUniqueKeys: boolean
  has(key: unknown): boolean
  get(key: unknown): unknown
  /** Each value is read only when it is asked for, as it may come from a getter. */
  entries(): { key: unknown; value(): unknown }[]
}

function isMapLike(value: unknown): value is ReadonlyMap<unknown, unknown> {
  return isSequence(value) && isFunction((value as Members).has) && isFunction((value as Members).get)
}

export function isDictionary(value: unknown): value is Members {
  if (!isObject(value)) return false
  return isRecord(value) || isDeepMock(value) || isError(value) || isMapLike(value)
}

export function dictionaryOf(container: Members): Dictionary {
  if (!isMapLike(container)) {
    return {
      hasUniqueKeys: true,
      has: (key) => isPropertyKey(key) && hasOwn(container, key),
      get: (key) => container[key as PropertyKey],
      entries: () => keysOf(container).map((key) => ({ key, value: () => container[key] })),
    }
  }
  return {
    hasUniqueKeys: tagOf(container) === 'Map',
    has: (key) => container.has(key),
    get: (key) => container.get(key),
    entries: () =>
      Array.from(allItemsOf(container) as ArrayLike<unknown[]>, ([key, value]) => ({ key, value: () => value })),
  }
}
