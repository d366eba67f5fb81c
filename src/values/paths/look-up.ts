import { NativeMap, NativeSet } from '../../runtime/intrinsics'
import { isFunction } from '../guards'
import { hasEntries } from '../kinds'
import { hasMember, pathKey, readMember } from '../members'
import { type Path, parsePath, type Spelling, spellingsAt } from './parse'

/**
 * The result of looking up a key or a path. If the status is `missing`, `value` is the object that lacks the last key
 * of `path`.
 */
export interface Lookup {
  readonly status: 'found' | 'missing' | 'threw'
  readonly path: PropertyKey[]
  readonly value: unknown
  /** The object that holds the value. It is set when the status is `found`. */
  readonly owner?: unknown
}

/** Finds a key in a Map, Headers or the like. A path holds only text, so '1' also finds the number 1. */
export function entryKeyIn(owner: unknown, key: PropertyKey): PropertyKey | undefined {
  if (!hasEntries(owner)) return undefined
  const keys = typeof key === 'string' && String(Number(key)) === key ? [key, Number(key)] : [key]
  try {
    return keys.find((each) => owner.has(each))
  } catch {
    // `Headers.has` throws for a text that is not a valid header name.
    return undefined
  }
}

/**
 * Looks up one key: first as a property, own or inherited, and then as an entry of a Map or the like. If the property
 * is a method, such as `sort` on URLSearchParams, an entry of that name is preferred.
 */
export function lookUpKey(owner: unknown, key: PropertyKey, reachesEntries = true): Lookup {
  try {
    const isMember = hasMember(owner, key)
    const value = isMember ? readMember(owner, key) : undefined
    const entryKey = reachesEntries && (!isMember || isFunction(value)) ? entryKeyIn(owner, key) : undefined
    if (entryKey !== undefined)
      return { status: 'found', path: [entryKey], value: (owner as ReadonlyMap<unknown, unknown>).get(entryKey), owner }
    const path = [pathKey(owner, key)]
    return isMember ? { status: 'found', path, value, owner } : { status: 'missing', path, value: owner }
  } catch (thrown) {
    return { status: 'threw', path: [key], value: thrown }
  }
}

/** The entry named 'size' in a Map or the like. A path cannot reach it, since it finds the `size` property first. */
export function entryBehindSize(owner: unknown, key: PropertyKey | undefined): { value: unknown } | undefined {
  const isHidden = key === 'size' && hasEntries(owner) && 'size' in owner && owner.has(key)
  return isHidden ? { value: owner.get(key) } : undefined
}

/**
 * A value on the way along a path. It points to the previous one, since copying the keys at every step would take
 * quadratic time.
 */
export interface Reached {
  readonly value: unknown
  readonly key?: PropertyKey
  readonly from?: Reached
}

export function keysTo(reached: Reached): PropertyKey[] {
  const keys: PropertyKey[] = []
  for (let step = reached; step.from; step = step.from) keys.push(step.key as PropertyKey)
  return keys.reverse()
}

/**
 * Where following a path ended. `at` holds the value that was found, the object that lacks the next key, or what was
 * thrown.
 */
export interface PathEnd {
  readonly status: Lookup['status']
  readonly at: Reached
}

/**
 * Follows a path's steps from index `first` up to `end`. 'a.b' may be two keys or the one key 'a.b', so each way to
 * split the path is tried until one leads to a value.
 */
export function follow(start: Reached, path: Path, first: number, end: number): PathEnd {
  const pending: (readonly [owner: Reached, ...Spelling])[] = []
  const visited = new NativeMap<number, Set<unknown>>()
  let miss: { at: Reached; next: number } | undefined
  const enter = (owner: Reached, index: number): void => {
    const seen = visited.get(index) ?? new NativeSet()
    if (seen.has(owner.value)) return
    visited.set(index, seen.add(owner.value))
    for (const [key, next] of spellingsAt(path, index).reverse()) if (next <= end) pending.push([owner, key, next])
  }
  enter(start, first)
  for (let attempt = pending.pop(); attempt; attempt = pending.pop()) {
    const [owner, key, next] = attempt
    const member = lookUpKey(owner.value, key)
    const at = { value: member.value, key: member.path[0], from: owner }
    if (member.status === 'threw' || (member.status === 'found' && next === end)) return { status: member.status, at }
    if (member.status === 'found') enter(at, next)
    // If nothing is found, report the attempt that got furthest while reading each step as one key.
    else if (key === path.steps[next - 1]?.key && next > (miss?.next ?? 0)) miss = { at, next }
  }
  return { status: 'missing', at: miss?.at ?? start }
}

/** Whether a name contains a dot or a bracket, and so may be a path. */
export const mayBePath = (name: PropertyKey): name is string => typeof name === 'string' && /[.[]/.test(name)

/** Finds a member by its key or its path. */
export function lookUp(root: unknown, name: PropertyKey): Lookup {
  const whole = lookUpKey(root, name)
  if (whole.status !== 'missing' || !mayBePath(name)) return whole
  const path = parsePath(name)
  const { status, at } = follow({ value: root }, path, 0, path.steps.length)
  return { status, path: keysTo(at), value: at.value, owner: at.from?.value }
}
