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
import { ARRAY, kindOf, RECORD } from '../../values/kinds'
import { isMatchable, lookUp } from '../../values/members'
import { PARTIAL, type Place, WHOLE, wholly } from '../place'
import type { Nesting, PlainParts } from '../rules'
import { type Fingerprinter, mix } from './fingerprint'

/** A plain part of an expected value: a subject that differs there is a mismatch, whatever the matchers beside it say. */
export interface Anchor {
  readonly path: readonly (string | number)[]
  /** The same for anchors that are read and hashed alike. */
  readonly signature: string
  readonly place: Place
  readonly fingerprinter: Fingerprinter
  readonly value: unknown
}

/** These are enough to tell records apart, and few enough for lists of any length to share a stencil. */
const MAX_ANCHORS = 16
const MAX_VISITS = 100

/** The keys under which a value's own members are compared with the subject's. */
function keysInto(value: unknown, place: Place): readonly PropertyKey[] | undefined {
  if (!isObject(value) || isMatchable(value)) return undefined
  const kind = kindOf(value)
  if (kind === ARRAY)
    return place.ignoresOrder ? undefined : [...(value as Members & unknown[]).slice(0, MAX_VISITS).keys()]
  return kind === RECORD || kind.optionalKey ? kind.keys?.(value) : undefined
}

/** The plain parts of an expected value that holds matchers, nearest first. */
export function anchorsIn(
  root: Anchor,
  nesting: Nesting,
  fingerprinterFor: (parts: PlainParts) => Fingerprinter,
): Anchor[] {
  const anchors: Anchor[] = []
  const queue = [root]
  for (let next = 0; next < queue.length && next < MAX_VISITS && anchors.length < MAX_ANCHORS; next++) {
    const anchor = queue[next] as Anchor
    const { path, signature, place, fingerprinter, value } = anchor
    if (place.isIgnored) continue
    if (!hasIdentity(value)) {
      if (value !== undefined) anchors.push(anchor)
    } else if (nesting.isMatcher(value, place)) {
      const parts = nesting.plainPartsOf(value)
      if (!parts) continue
      const inner = { place: parts.isPartial ? PARTIAL : WHOLE, fingerprinter: fingerprinterFor(parts) }
      queue.push({ path, signature: `${signature}(${parts.isStrict}`, value: parts.value, ...inner })
      // In a pattern, a RegExp or a function may be a slip, which is invalid.
    } else if (!place.isPartial || !(isFunction(value) || isRegExp(value))) {
      const isPattern = place.isPartial && (isPlainObject(value) || isArray(value))
      const isPlain = !isPattern && fingerprinter.of(value, wholly(place)) !== undefined
      const keys = isPlain && !fingerprinter.hadOptional ? undefined : keysInto(value, place)
      if (isPlain && !keys) anchors.push(anchor)
      for (const key of keys ?? []) {
        if (typeof key === 'symbol') continue
        queue.push({
          path: [...path, key],
          signature: `${signature}.${key}:${String(key).length}`,
          place: (isPattern ? place : wholly(place)).at(key),
          fingerprinter,
          value: value[key],
        })
      }
    }
  }
  return anchors
}

const UNREADABLE = Symbol('unreadable')

function readAt(subject: unknown, path: Anchor['path']): unknown {
  let value = subject
  for (let index = 0; index < path.length; index++) {
    // A nested matcher may find it invalid that this is no object, or is a promise.
    if (!hasIdentity(value)) return UNREADABLE
    const key = path[index] as string
    const member = value[key]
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

/** Fingerprints a subject at the anchors' paths alone. Undefined if it cannot be judged there. */
export function stencilOf(anchors: readonly Anchor[], subject: unknown, isFine: boolean): number | undefined {
  let hash = 0
  try {
    for (const { path, place, fingerprinter } of anchors) {
      const value = readAt(subject, path)
      const part =
        value === UNREADABLE ? undefined : (isFine ? fingerprinter.finer : fingerprinter).of(value, wholly(place))
      if (part === undefined) return undefined
      hash = mix(hash, part)
    }
  } catch {
    return undefined
  }
  return hash & 0x3fffffff
}

/** The fingerprint that a stencil gives a subject which agrees with the anchors, and whether a fine one would say more. */
export function fingerprintOfAnchors(
  anchors: readonly Anchor[],
  isFine: boolean,
): { fingerprint: number; isCoarse: boolean } {
  let hash = 0
  let isCoarse = false
  for (const { value, place, fingerprinter } of anchors) {
    hash = mix(hash, (isFine ? fingerprinter.finer : fingerprinter).of(value, wholly(place)) ?? 0)
    isCoarse ||= fingerprinter.wasCoarse
  }
  return { fingerprint: hash & 0x3fffffff, isCoarse }
}
