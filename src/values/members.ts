import { prototypesOf } from './classes'
import { isImmutable, isNil, type Members, tagOf } from './guards'
import { getOwnPropertySymbols, isArray, isEnumerable, stringKeys } from './intrinsics'

/** A class with state that cannot be seen from outside defines this method to return what `matchDeeply` compares. */
export const matchable: unique symbol = Symbol.for('nimble-matchers.matchable')

export function isMatchable(value: Members): value is Members & { [matchable](): unknown } {
  return typeof value[matchable] === 'function'
}

export function hasEnumerable(object: object, key: PropertyKey): boolean {
  return isEnumerable.call(object, key)
}

/** Own enumerable keys, symbols included. */
export function keysOf(object: object): PropertyKey[] {
  const keys: PropertyKey[] = stringKeys(object)
  for (const symbol of getOwnPropertySymbols(object)) if (hasEnumerable(object, symbol)) keys.push(symbol)
  return keys
}

/** The members that make up an error's value. */
export function errorFields(error: Members, withCause: boolean): Members {
  const { cause: _cause, stack: _stack, ...fields }: Members = error
  fields.message = error.message
  if (Object.hasOwn(error, 'errors')) fields.errors = error.errors
  if (tagOf(error) === 'DOMException') fields.name = error.name
  if (withCause) fields.cause = error.cause
  return fields
}

/** The members that count beside an iterable's items. Symbol keys are left out: built-ins keep internals there. */
export function iterableFields(iterable: Members): Members {
  return isImmutable(iterable) ? {} : Object.fromEntries(Object.entries(iterable))
}

export function isIndex(key: PropertyKey): boolean {
  return typeof key === 'string' && `${+key >>> 0}` === key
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

/** Where a lookup ended. When it found nothing, `value` is what lacks the last key of `path`. */
export interface Lookup {
  readonly status: 'found' | 'missing' | 'threw'
  readonly path: PropertyKey[]
  readonly value: unknown
}

/** Finds a member, own or inherited. A dotted name that is no key is a path. */
export function lookUp(root: unknown, name: PropertyKey): Lookup {
  const isPath = typeof name === 'string' && name.includes('.') && !hasMember(root, name)
  const path: PropertyKey[] = []
  let value = root
  for (const key of isPath ? name.split('.') : [name]) {
    path.push(pathKey(value, key))
    try {
      if (!hasMember(value, key)) return { status: 'missing', path, value }
      value = readMember(value, key)
    } catch (thrown) {
      return { status: 'threw', path, value: thrown }
    }
  }
  return { status: 'found', path, value }
}

/** Whether a prototype gives its instances that method. No getter is run, as there is no instance to run it on. */
export function hasMethod(prototype: object, key: PropertyKey): boolean {
  const owner = [prototype, ...prototypesOf(prototype)].find((link) => Object.hasOwn(link, key))
  return owner !== undefined && typeof Object.getOwnPropertyDescriptor(owner, key)?.value === 'function'
}
