import { hasOwn } from '../../runtime/intrinsics'
import { once } from '../../runtime/once'
import { isDeepMock, isMapLike, isObject, isPropertyKey, type Members, tagOf } from '../../values/guards'
import { isError, isRecord } from '../../values/kinds'
import { keysOf } from '../../values/members'
import { allItemsOf } from '../../values/sequence'

export interface DictionaryEntry {
  readonly key: unknown
  /** A function, so that a getter runs only if its value is needed. */
  value(): unknown
}

/** One interface for the entries of a Map or the like, and for the own properties of an object. */
export interface Dictionary {
  /**
   * Whether each key occurs once, so that `has` and `get` tell everything about a primitive key. It is true only for a
   * Map and for the properties of an object.
   */
  readonly hasUniqueKeys: boolean
  has(key: unknown): boolean
  get(key: unknown): unknown
  /** Converts a key to the form that `entries` uses, such as lower case for a header. */
  spell(key: unknown): unknown
  entries(): readonly DictionaryEntry[]
}

export function isDictionary(value: unknown): value is Members {
  return isObject(value) && (isRecord(value) || isDeepMock(value) || isError(value) || isMapLike(value))
}

export function dictionaryOf(container: Members): Dictionary {
  if (!isMapLike(container)) {
    return {
      hasUniqueKeys: true,
      has: (key) => isPropertyKey(key) && hasOwn(container, key),
      get: (key) => container[key as PropertyKey],
      spell: (key) => key,
      entries: once(() => keysOf(container).map((key) => ({ key, value: () => container[key] }))),
    }
  }
  const tag = tagOf(container)
  return {
    hasUniqueKeys: tag === 'Map',
    has: (key) => container.has(key),
    get: (key) => container.get(key),
    spell: (key) => (tag === 'Headers' && typeof key === 'string' ? key.toLowerCase() : key),
    entries: once(() =>
      Array.from(allItemsOf(container) as ArrayLike<unknown[]>, ([key, value]) => ({ key, value: () => value })),
    ),
  }
}
