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

/** A plain part of an expected value: a subject that differs there is a mismatch, whatever the matchers beside it say. */
export interface PlainField {
  readonly path: readonly (string | number)[]
  /** The same for fields that are read and hashed alike. */
  readonly shape: string
  readonly place: Place
  readonly fingerprinter: Fingerprinter
  readonly value: unknown
}

/** Further fields are left to the comparison. These tell records apart, and let lists of any length share one shape. */
const MAX_FIELDS = 16
/** How many parts of an expected value are searched for plain fields. The rest is left to the comparison. */
const MAX_VISITS = 100

/** The keys under which a value's own members are compared with the subject's. */
function keysInto(value: unknown, place: Place): readonly PropertyKey[] | undefined {
  if (!isObject(value) || isMatchable(value)) return undefined
  const kind = kindOf(value)
  if (kind === ARRAY)
    return place.ignoresOrder ? undefined : [...(value as Members & unknown[]).slice(0, MAX_VISITS).keys()]
  return kind === RECORD || kind.isError ? kind.keys?.(value) : undefined
}

/** The plain parts of an expected value that holds matchers, nearest first. */
export function plainFieldsIn(
  root: PlainField,
  nesting: Nesting,
  fingerprinterFor: (parts: PlainParts) => Fingerprinter,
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
      if (!parts) continue
      const inner = { place: parts.isPartial ? PARTIAL : WHOLE, fingerprinter: fingerprinterFor(parts) }
      queue.push({ path, shape: `${shape}(${parts.isStrict}`, value: parts.value, ...inner })
      // In a pattern, a RegExp or a function may be a slip, which is invalid.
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
    // A nested matcher may find it invalid that this is no object, or is a promise.
    if (!hasIdentity(value)) return UNREADABLE
    const key = path[index] as string
    const member = value[key]
    // An entry of that name may win over the method.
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

/** Fingerprints a subject at the fields' paths alone. Undefined if it cannot be judged there. */
export function hashAtFields(fields: readonly PlainField[], subject: unknown, isDetailed: boolean): number | undefined {
  let hash = 0
  try {
    for (const { path, place, fingerprinter } of fields) {
      const value = readAt(subject, path)
      const part = value === UNREADABLE ? undefined : fingerprinter.with(isDetailed).of(value, wholly(place))
      if (part === undefined) return undefined
      hash = mix(hash, part)
    }
  } catch {
    return undefined
  }
  return hash & 0x3fffffff
}

/** What `hashAtFields` gives for a subject that agrees with the fields, and whether a detailed fingerprint would say more. */
export function hashOfFields(
  fields: readonly PlainField[],
  isDetailed: boolean,
): { fingerprint: number; leftDetailOut: boolean } {
  let hash = 0
  let leftDetailOut = false
  for (const { value, place, fingerprinter } of fields) {
    hash = mix(hash, fingerprinter.with(isDetailed).of(value, wholly(place)) ?? 0)
    leftDetailOut ||= fingerprinter.leftDetailOut
  }
  return { fingerprint: hash & 0x3fffffff, leftDetailOut }
}
