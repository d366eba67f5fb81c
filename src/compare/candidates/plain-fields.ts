// An expected value such as `{ id: 7, at: expect.any(Date) }` has no fingerprint, because it holds a matcher. But its
// plain parts, here `id: 7`, still rule out most items. This file finds those parts, and hashes a subject at the same
// paths.

import { isArray } from '../../runtime/intrinsics'
import {
  hasIdentity,
  isFunction,
  isNativePromise,
  isObject,
  isPlainObject,
  isRegExp,
  type Members,
} from '../../values/guards'
import { ARRAY, hasEntries, kindOf, RECORD } from '../../values/kinds'
import { isMatchable } from '../../values/members'
import { lookUp } from '../../values/paths/look-up'
import { PARTIAL, type Place, WHOLE, wholly } from '../place'
import type { Nesting, PlainParts } from '../rules'
import { type Fingerprinter, mix } from './fingerprint'

/** A part of an expected value that holds no matcher. A subject that differs at this path is sure to be a mismatch. */
export interface PlainField {
  readonly path: readonly (string | number)[]
  /** A text that identifies the path and the rules. Fields with the same shape can share one pass over the subjects. */
  readonly shape: string
  readonly place: Place
  readonly fingerprinter: Fingerprinter
  readonly value: unknown
  /** For a list in any order: the plain parts of each of its items. They have the same shapes in every item. */
  readonly items?: readonly (readonly PlainField[])[]
}

/**
 * At most this many fields are hashed. That is enough to tell records apart. It also means that long lists of different
 * lengths are hashed at the same paths, so they can share one pass over the subjects.
 */
const MAX_FIELDS = 16
/** How many parts of an expected value are searched for plain fields. The rest is left to the comparison. */
const MAX_VISITS = 100
/** The search for plain fields goes into lists whose order is ignored, up to this many nested in each other. */
const MAX_LIST_DEPTH = 3

/** The keys to search next inside an expected value. Undefined if it is not compared key by key, as a Set is not. */
function keysInto(value: unknown, place: Place): readonly PropertyKey[] | undefined {
  if (!isObject(value) || isMatchable(value)) return undefined
  const kind = kindOf(value)
  if (kind === ARRAY)
    return place.ignoresOrder ? undefined : [...(value as Members & unknown[]).slice(0, MAX_VISITS).keys()]
  return kind === RECORD || kind.isError ? kind.keys?.(value) : undefined
}

type FingerprinterFor = (parts: PlainParts) => Fingerprinter

/**
 * Makes one field for an unordered list, from the plain parts that every item has. Undefined if they have none in
 * common.
 */
function unorderedField(list: PlainField, fieldsIn: (item: PlainField) => PlainField[]): PlainField | undefined {
  const root = { ...list, path: [], shape: '', place: list.place.at(undefined) }
  const all = Array.from(list.value as unknown[], (value) => fieldsIn({ ...root, value }))
  const shapes = (all[0] ?? [])
    .map(({ shape }) => shape)
    .filter((shape) => all.every((fields) => fields.some((field) => field.shape === shape)))
  if (shapes.length === 0) return undefined
  const items = all.map((fields) => shapes.map((shape) => fields.find((field) => field.shape === shape) as PlainField))
  return { ...list, shape: `${list.shape}[${shapes.join(' ')}]`, items }
}

/** The plain value inside a matcher such as `haveProperties`, as a field to search further. */
function fieldInside(field: PlainField, parts: PlainParts, fingerprinterFor: FingerprinterFor): PlainField {
  const { value, place, name } = parts.withAllowances ?? {
    value: parts.value,
    place: parts.isPartial ? PARTIAL : WHOLE,
    name: '',
  }
  const shape = `${field.shape}(${parts.isStrict}${name}`
  return { path: field.path, shape, value, place, fingerprinter: fingerprinterFor(parts) }
}

/** The parts of an expected value that hold no matcher. Those at the shallowest depth come first. */
export function plainFieldsIn(
  root: PlainField,
  nesting: Nesting,
  fingerprinterFor: FingerprinterFor,
  depth = 0,
): PlainField[] {
  const fields: PlainField[] = []
  const queue = [root]
  for (let next = 0; next < queue.length && next < MAX_VISITS && fields.length < MAX_FIELDS; next++) {
    const field = queue[next] as PlainField
    const { path, shape, place, fingerprinter, value } = field
    if (place.isIgnored) continue
    if (!hasIdentity(value)) {
      if (value !== undefined) fields.push(field)
    } else if (nesting.isMatcher(value)) {
      const parts = nesting.plainPartsOf(value)
      if (parts) queue.push(fieldInside(field, parts, fingerprinterFor))
    } else if (isArray(value) && place.ignoresOrder && place.isPartial) {
      const canSearch = !place.tellsIndexesApart && depth < MAX_LIST_DEPTH
      const unordered =
        canSearch && unorderedField(field, (item) => plainFieldsIn(item, nesting, fingerprinterFor, depth + 1))
      if (unordered) fields.push(unordered)
      // A RegExp or a function in a pattern may make the verdict invalid, so it must not rule a subject out.
    } else if (!place.isPartial || !(isFunction(value) || isRegExp(value))) {
      const isPattern = place.isPartial && (isPlainObject(value) || isArray(value))
      const isPlain = !isPattern && fingerprinter.of(value, wholly(place)) !== undefined
      const keys = isPlain && !fingerprinter.hadOptional ? undefined : keysInto(value, place)
      if (isPlain && !keys) fields.push(field)
      for (const key of keys ?? []) {
        if (typeof key === 'symbol') continue
        queue.push({
          path: [...path, key],
          shape: `${shape}.${key}:${String(key).length}`,
          place: (isPattern ? place : wholly(place)).at(key),
          fingerprinter,
          value: value[key],
        })
      }
    }
  }
  return fields
}

const UNREADABLE = Symbol('unreadable')

function readAt(subject: unknown, path: PlainField['path']): unknown {
  let value = subject
  for (let index = 0; index < path.length; index++) {
    // A nested matcher may give an invalid verdict on a primitive, so such a subject must not be ruled out.
    if (!hasIdentity(value)) return UNREADABLE
    const key = path[index] as string
    const member = value[key]
    // The key names a method of a Map or the like, as 'sort' does for URLSearchParams. The matcher may read an entry of
    // that name instead of the method. We cannot tell which it will read, so the subject must not be ruled out.
    if (isFunction(member) && hasEntries(value)) return UNREADABLE
    if (member !== undefined || key in value) value = member
    else {
      const found = lookUp(value, key)
      if (found.status !== 'found')
        return found.status === 'threw' || isNativePromise(found.value) ? UNREADABLE : undefined
      value = found.value
    }
  }
  return value
}

/** A sum, so that the order of the items is ignored. */
function hashAtItems(fields: readonly PlainField[], list: unknown, isDetailed: boolean): number | undefined {
  if (!isArray(list)) return undefined
  let sum = 0
  for (const item of list) {
    const hash = hashAtFields(fields, item, isDetailed)
    if (hash === undefined) return undefined
    sum = (sum + hash) | 0
  }
  return sum
}

/**
 * Hashes a subject's values at the paths of the fields. Undefined if one of them cannot be read or hashed. The subject
 * then cannot be ruled out, and must be compared in full.
 */
export function hashAtFields(fields: readonly PlainField[], subject: unknown, isDetailed: boolean): number | undefined {
  let hash = 0
  try {
    for (const { path, place, fingerprinter, items } of fields) {
      const value = readAt(subject, path)
      if (value === UNREADABLE) return undefined
      const part = items
        ? hashAtItems(items[0] ?? [], value, isDetailed)
        : fingerprinter.with(isDetailed).of(value, wholly(place))
      if (part === undefined) return undefined
      hash = mix(hash, part)
    }
  } catch {
    return undefined
  }
  return hash & 0x3fffffff
}

interface ExpectedHash {
  readonly fingerprint: number
  /** Set if a detailed fingerprint would include more of the value. */
  readonly leftDetailOut: boolean
}

function hashOfField({ value, place, fingerprinter, items }: PlainField, isDetailed: boolean): ExpectedHash {
  if (!items) {
    const fingerprint = fingerprinter.with(isDetailed).of(value, wholly(place)) ?? 0
    return { fingerprint, leftDetailOut: fingerprinter.leftDetailOut }
  }
  const hashes = items.map((fields) => hashOfFields(fields, isDetailed))
  return {
    fingerprint: hashes.reduce((sum, { fingerprint }) => (sum + fingerprint) | 0, 0),
    leftDetailOut: hashes.some(({ leftDetailOut }) => leftDetailOut),
  }
}

/**
 * Hashes the expected values of the fields. A subject that has those values gets the same number from `hashAtFields`.
 */
export function hashOfFields(fields: readonly PlainField[], isDetailed: boolean): ExpectedHash {
  let hash = 0
  let leftDetailOut = false
  for (const field of fields) {
    const part = hashOfField(field, isDetailed)
    hash = mix(hash, part.fingerprint)
    leftDetailOut ||= part.leftDetailOut
  }
  return { fingerprint: hash & 0x3fffffff, leftDetailOut }
}
