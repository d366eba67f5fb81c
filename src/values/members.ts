import { getOwnPropertySymbols, isArray, isEnumerable, stringKeys } from '../runtime/intrinsics'
import { prototypesOf } from './classes'
import { isDeepMock, isNil, type Members } from './guards'

/**
 * A symbol for a class whose state is private. Give the class a method `[matchable]()`, and what that returns is
 * compared and printed.
 */
export const matchable: unique symbol = Symbol.for('nimble-matchers.matchable')

export function isMatchable(value: Members): boolean {
  return typeof value[matchable] === 'function' && !isDeepMock(value)
}

export const matchableOf = (value: Members): unknown => (value[matchable] as () => unknown)()

export function hasEnumerable(object: object, key: PropertyKey): boolean {
  return isEnumerable.call(object, key)
}

/** An object's own enumerable keys, symbols included. The key of a `[matchable]` method is always left out. */
export function keysOf(object: object): PropertyKey[] {
  const keys: PropertyKey[] = stringKeys(object)
  const symbols = getOwnPropertySymbols(object)
  for (let index = 0; index < symbols.length; index++) {
    const symbol = symbols[index] as symbol
    if (symbol !== matchable && hasEnumerable(object, symbol)) keys.push(symbol)
  }
  return keys
}

export function isIndex(key: PropertyKey): boolean {
  return typeof key === 'string' && `${+key >>> 0}` === key
}

const NO_KEYS: readonly PropertyKey[] = []

/**
 * The keys of an array's extra properties, such as the `index` of a RegExp match. JavaScript lists them after the
 * indexes.
 */
export function namedKeysOf(array: object): readonly PropertyKey[] {
  const keys = keysOf(array)
  let start = keys.length
  while (start > 0 && !isIndex(keys[start - 1] as PropertyKey)) start--
  return start === keys.length ? NO_KEYS : keys.slice(start)
}

/** A key as it appears in a path: an array's indexes are numbers. */
export function pathKey(container: unknown, key: PropertyKey): PropertyKey {
  return isArray(container) && isIndex(key) ? Number(key) : key
}

export function hasMember(value: unknown, key: PropertyKey): boolean {
  return !isNil(value) && key in Object(value)
}

export function readMember(value: unknown, key: PropertyKey): unknown {
  return (value as Members)[key]
}

/** Whether a prototype gives its instances that method. No getter is run, as there is no instance to run it on. */
export function hasMethod(prototype: object, key: PropertyKey): boolean {
  const owner = [prototype, ...prototypesOf(prototype)].find((ancestor) => Object.hasOwn(ancestor, key))
  return owner !== undefined && typeof Object.getOwnPropertyDescriptor(owner, key)?.value === 'function'
}

/** The key of the method that `using` calls. Where `Symbol.dispose` does not exist, compilers use this `Symbol.for`. */
export const DISPOSE: symbol = Symbol.dispose ?? Symbol.for('Symbol.dispose')

/** An array shorter than this is simply walked, even if it is sparse. */
const LONG_ARRAY = 1_000
/** Where in a long array we test for holes, as fractions of its length. */
const PROBES = [0.1, 0.3, 0.5, 0.7, 0.9]

/** The indexes that hold an item, for a long array that is mostly holes. Undefined for any other list. */
export function filledIndexesOf(list: ArrayLike<unknown>): number[] | undefined {
  if (list.length < LONG_ARRAY || !isArray(list)) return undefined
  const holes = PROBES.filter((fraction) => !(Math.floor(fraction * list.length) in list))
  return holes.length > PROBES.length / 2 ? stringKeys(list).filter(isIndex).map(Number) : undefined
}
