import { getPrototypeOf, hasOwn, isArray } from '../runtime/intrinsics'
import { isConstructor, lineageOf, nameOfClass } from '../values/classes'
import { hasIdentity, isDeepMock, isNil, isObject, isSequence, type Members, tagOf } from '../values/guards'
import { ITERABLE, innerErrorKeysOf, type Kind, kindOf, RECORD, showsNothing } from '../values/kinds'
import { isMatchable, keysOf, matchableOf } from '../values/members'
import { itemsOf, itemsReadFrom } from '../values/sequence'
import { type Accessor, ask, isValue } from '../values/state/accessor'
import { ancestryOf } from '../values/state/ancestry'
import { accessorsOf, isDerived } from '../values/state/state'
import { outerMarkupOf } from './markup'
import { quote } from './strings'

/** A property to print. Its value is read only if there is room to show it, since that may run a getter. */
export interface Field {
  readonly key: PropertyKey
  read(): unknown
}

/**
 * The pieces of a printed object, which appear as `Name(mainValue) [items] { fields }`. If `text` is set, it replaces
 * them all.
 */
export interface Appearance {
  readonly name: string
  readonly text?: string
  readonly mainValue?: { readonly value: unknown } | undefined
  readonly items?: ArrayLike<unknown> | undefined
  readonly isUnordered?: boolean | undefined
  readonly entries?: ArrayLike<readonly [unknown, unknown]>
  readonly fields: readonly Field[]
}

/** The items of an iterable are not printed if it has more than this many, as it may be endless. */
const MAX_LAZY_SHOWN = 1_200

/**
 * The extra properties of a list longer than this are not printed. Listing its keys would be the slowest part of the
 * message.
 */
const LONG_LIST = 1_000

/** The items of an iterable, as far as they can be read without consuming an iterator. */
function visibleItems(value: Members): ArrayLike<unknown> | undefined {
  if (typeof value.next === 'function') return itemsReadFrom(value)
  if (typeof value.forEach !== 'function') return undefined
  const items = itemsOf(value as Members & Iterable<unknown>)
  return items.has(MAX_LAZY_SHOWN) ? undefined : items.read
}

const fieldsAt = (value: Members, keys: readonly PropertyKey[]): Field[] =>
  keys.map((key) => ({ key, read: () => value[key] }))

function nameOf(value: Members): string {
  const className = lineageOf(value)[0] ?? 'Object'
  const name = className === 'Object' ? tagOf(value) : className
  return name === (isArray(value) ? 'Array' : 'Object') ? '' : name
}

/** big.js keeps the class of an instance in an own field, and not on the prototype. */
function nameOfOwnConstructor(value: Members): string {
  const type: unknown = Object.getOwnPropertyDescriptor(value, 'constructor')?.value
  return isConstructor(type) && type.prototype === getPrototypeOf(value) ? nameOfClass(type) : ''
}

/** The appearance of a value, leaving out the state that only its getters and methods show. */
function bareAppearance(value: Members, kind: Kind): Appearance {
  const name = String(kind.title?.(value) ?? nameOf(value))
  const fields: Field[] = []
  if (kind.node)
    return {
      name,
      text: String(
        value.outerHTML ?? `${value.nodeName} ${typeof value.nodeValue === 'string' ? quote(value.nodeValue) : null}`,
      ),
      fields,
    }
  if (showsNothing(kind)) return { name, text: `[${name}]`, fields }
  if (kind.scalar)
    return {
      name,
      mainValue: { value: kind.name === 'date' ? (value as Members & Date).toJSON() : kind.scalar(value) },
      fields,
    }
  if (kind.entries) return { name, entries: [...kind.entries(value)], fields }
  const items = kind.isLazy ? visibleItems(value) : kind.items?.(value)
  if (items) return { name, items, isUnordered: kind.isUnordered, fields }
  if (!kind.isError) return { name, fields: fieldsAt(value, keysOf(value)) }
  const keys = keysOf(value).filter((key) => key !== 'message' && key !== 'stack' && key !== 'name')
  for (const key of ['cause', 'errors']) if (hasOwn(value, key) && !keys.includes(key)) keys.push(key)
  return { name, mainValue: { value: value.message }, fields: fieldsAt(value, keys) }
}

const FRAGMENT_NODE = 11

/**
 * The appearance of a value inside a matcher's printed name. Those names are in users' snapshots, so this must never
 * change.
 */
export function labelAppearanceOf(value: Members): Appearance {
  const kind = kindOf(value)
  const isRetagged = ['date', 'map', 'set'].includes(kind.name) && tagOf(value).toLowerCase() !== kind.name
  const showsOwnFields = isRetagged || kind.isLabelledByFields
  return bareAppearance(value, showsOwnFields ? (isSequence(value) ? ITERABLE : RECORD) : kind)
}

/**
 * The first primitive, other than null or undefined, that an instance's `toJSON`, `valueOf` or `toString` returns.
 * Objects such as decimals and ids are printed as that value. `isWhole` says whether it stands for the whole object, so
 * that the fields need not be printed too.
 */
export function textFormOf(value: Members): { value: unknown; isWhole: boolean } | undefined {
  if (kindOf(value) !== RECORD) return undefined
  for (const conversion of ancestryOf(value).conversions) {
    const reply = ask(value, conversion)
    // `toString` often leaves fields out, so its text does not count as showing the whole object.
    if (isValue(reply) && !hasIdentity(reply.value) && !isNil(reply.value)) {
      return { value: reply.value, isWhole: conversion.name !== 'toString' }
    }
  }
  return undefined
}

function gettersOf(value: Members, accessors: readonly Accessor[]): Field[] {
  return accessors.flatMap((accessor) => {
    const reply = accessor.isGetter ? ask(value, accessor) : undefined
    if (!reply || !isValue(reply)) return []
    const isShown = !isObject(reply.value) || !isDerived(value, reply.value, ask(value, accessor).value)
    return isShown ? { key: accessor.name, read: () => reply.value } : []
  })
}

/** The first result of a method such as `toJSON` that can be printed. */
function mainValueOf(value: Members, accessors: readonly Accessor[]): Appearance['mainValue'] {
  const methods = accessors.filter(({ isGetter, isSecret }) => !isGetter && !isSecret)
  return methods.map((accessor) => ask(value, accessor)).find(isValue)
}

/**
 * The appearance of a value in a failure. It has all that equality compares, except for secrets and the internals of
 * built-ins.
 */
export function appearanceOf(value: Members): Appearance {
  const kind = kindOf(value)
  if (isDeepMock(value)) return { name: '', text: '[mock]', fields: [] }
  const bare = bareAppearance(value, kind)
  const appearance = bare.name === '' ? { ...bare, name: nameOfOwnConstructor(value) } : bare
  if (kind.node && value.nodeType === FRAGMENT_NODE)
    return { ...appearance, text: `${appearance.name} [${outerMarkupOf(value)}]` }
  if (appearance.text !== undefined) return appearance
  const isNamedApart = kind.isError && value.name !== appearance.name && value.name !== 'Error'
  const fields = kind.isError
    ? [
        ...fieldsAt(value, isNamedApart ? ['name'] : []),
        ...appearance.fields,
        ...fieldsAt(
          value,
          innerErrorKeysOf(value).filter((key) => key !== 'errors'),
        ),
      ]
    : fieldsAt(value, (appearance.items?.length ?? 0) > LONG_LIST ? [] : (kind.keys?.(value) ?? []))
  if (isMatchable(value))
    return { name: appearance.name, mainValue: { value: matchableOf(value) }, fields: kind === RECORD ? fields : [] }
  const textForm = textFormOf(value)
  if (textForm?.isWhole) return { name: appearance.name, mainValue: textForm, fields: [] }
  const accessors = accessorsOf(value, kind)
  const getters = appearance.items && kind.isLazy ? [] : gettersOf(value, accessors)
  const mainValue =
    appearance.mainValue ??
    textForm ??
    (getters.length === 0 && !appearance.items ? mainValueOf(value, accessors) : undefined)
  return { ...appearance, mainValue, fields: [...fields, ...getters] }
}
