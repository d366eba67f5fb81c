// Chooses the getters and methods to call for an object whose enumerable properties do not show all its state.

import { getOwnPropertySymbols, hasOwn, isArray, NativeMap, stringKeys } from '../../runtime/intrinsics'
import { isPlainObject, type Members } from '../guards'
import { hasEnumerable, isIndex, isMatchable, keysOf, matchable } from '../members'
import { type Accessor, getterOf } from './accessor'
import { ancestryOf } from './ancestry'

const NO_ACCESSORS: readonly Accessor[] = []

export function hasFields(value: Members): boolean {
  for (const key in value) if (hasOwn(value, key)) return true
  return keysOf(value).length > 0
}

/**
 * The accessors of a Date, an array, a Map, a Set or an error. There are none, unless a subclass adds private fields.
 */
export function subclassAccessorsOf(value: Members): readonly Accessor[] {
  const { hasPrivateFields, getters, addedConversions } = ancestryOf(value)
  return hasPrivateFields ? [...getters, ...addedConversions] : NO_ACCESSORS
}

/**
 * Removes the stack and the cause from what an error's `toJSON` or `toString` returned. Equal errors have different
 * stacks, and the cause is compared separately.
 */
function withoutOrigin(answer: unknown, error: Members, parents: readonly unknown[] = []): unknown {
  if (typeof answer === 'string' && typeof error.stack === 'string') return answer.replace(error.stack, '')
  if (parents.includes(answer)) return undefined
  const inner = (member: unknown): unknown => withoutOrigin(member, error, [...parents, answer])
  if (isArray(answer)) return answer.map(inner)
  if (!isPlainObject(answer)) return answer
  const kept = Object.entries(answer).filter(([key]) => key !== 'stack' && key !== 'cause')
  return Object.fromEntries(kept.map(([key, member]) => [key, inner(member)]))
}

export function errorAccessorsOf(error: Members): readonly Accessor[] {
  return subclassAccessorsOf(error)
    .filter(({ name }) => name !== 'stack')
    .map((accessor) =>
      accessor.isGetter ? accessor : { ...accessor, read: (value) => withoutOrigin(accessor.read(value), value) },
    )
}

/** Caches one accessor for each name, so that a Set can merge the accessors of two objects. */
const ownAccessors = new NativeMap<string | symbol, Accessor>()

/**
 * The non-enumerable own properties of an instance, as accessors. The list is empty if the instance has anything else
 * to compare: enumerable properties, private fields, or getters or methods such as `toJSON` from its class.
 */
export function hiddenMembersOf(value: Members): readonly Accessor[] {
  const { hasPrivateFields, accessors } = ancestryOf(value)
  if (hasPrivateFields || accessors.length > 0 || hasFields(value) || isPlainObject(value)) return NO_ACCESSORS
  const names = Reflect.ownKeys(value).filter((name) => name !== 'stack' && name !== matchable)
  for (const name of names) if (!ownAccessors.has(name)) ownAccessors.set(name, getterOf(name))
  return names.map((name) => ownAccessors.get(name) as Accessor)
}

/**
 * The accessors of a class instance. They are used if the class has private fields, or if the instance has no named
 * properties. Otherwise its properties already show its state.
 */
export function instanceAccessorsOf(value: Members): readonly Accessor[] {
  const { hasPrivateFields, accessors } = ancestryOf(value)
  return accessors.length > 0 && (hasPrivateFields || stringKeys(value).every(isIndex)) ? accessors : NO_ACCESSORS
}

export function recordAccessorsOf(value: Members): readonly Accessor[] {
  return ancestryOf(value).accessors.length > 0 ? instanceAccessorsOf(value) : hiddenMembersOf(value)
}

export function unseenOfInstance(value: Members, wasRead: boolean): string | undefined {
  return wasRead || !ancestryOf(value).hasPrivateFields || hasFields(value)
    ? undefined
    : 'all of its state is private; give its class a [matchable]() method, or use beKindOf or beIdenticalTo'
}

/** Whether an object has state, but no enumerable property that shows any of it. */
export function hasOnlyHiddenState(value: Members): boolean {
  if (hasFields(value)) return false
  const { hasPrivateFields, getters } = ancestryOf(value)
  return hasPrivateFields || getters.length > 0 || isMatchable(value) || hiddenMembersOf(value).length > 0
}

/**
 * The keys of an iterable's properties. Symbol keys are left out for the iterables of JavaScript, Node and jsdom, which
 * keep their internals there.
 */
export function iterableKeysOf(value: Members): PropertyKey[] {
  const symbols = getOwnPropertySymbols(value).filter(
    (symbol) => symbol !== matchable && hasEnumerable(value, symbol) && !symbol.description?.startsWith('Symbol.'),
  )
  const { builtIns, tags } = ancestryOf(value)
  const isPlatforms =
    builtIns.length > 0 ||
    tags.some((tag) => tag in globalThis || tag.endsWith(' Iterator')) ||
    symbols.some(({ description }) => description === 'impl')
  return isPlatforms ? stringKeys(value) : [...stringKeys(value), ...symbols]
}
