import { NativeMap, NativeSet } from '../../runtime/intrinsics'
import { isFunction } from '../guards'
import { hasEntries } from '../kinds'
import { hasMember, pathKey, readMember } from '../members'
import { type Path, parsePath, type Spelling, spellingsAt } from './parse'

/** Where a lookup ended. When it found nothing, `value` is what lacks the last key of `path`. */
export interface Lookup {
  readonly status: 'found' | 'missing' | 'threw'
  readonly path: PropertyKey[]
  readonly value: unknown
  /** What the last key was looked up in, if it was found. */
  readonly owner?: unknown
}

/** The key under which a Map, Headers or their like has that entry. A path spells a number as text. */
export function entryKeyIn(owner: unknown, key: PropertyKey): PropertyKey | undefined {
  if (!hasEntries(owner)) return undefined
  const keys = typeof key === 'string' && String(Number(key)) === key ? [key, Number(key)] : [key]
  try {
    return keys.find((each) => owner.has(each))
  } catch {
    // Headers refuse to be asked for a name that no header may have.
    return undefined
  }
}

/** One step: a member, own or inherited, or else an entry. An entry wins over a method of its collection, such as `sort`. */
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

/** The entry named `size` of a Map, a query or a form, which a path cannot reach because `size` is the count. */
export function entryBehindSize(owner: unknown, key: PropertyKey | undefined): { value: unknown } | undefined {
  const isHidden = key === 'size' && hasEntries(owner) && 'size' in owner && owner.has(key)
  return isHidden ? { value: owner.get(key) } : undefined
}

/** A value that some steps have led to. Each links to the one before, as copying the keys at every step would be quadratic. */
export interface Reached {
  readonly value: unknown
  readonly key?: PropertyKey
  readonly from?: Reached
}

export function keysTo(reached: Reached): PropertyKey[] {
  const keys: PropertyKey[] = []
  for (let link = reached; link.from; link = link.from) keys.push(link.key as PropertyKey)
  return keys.reverse()
}

/** Where following a path ended. `at` holds what a `Lookup` has as its value. */
export interface PathEnd {
  readonly status: Lookup['status']
  readonly at: Reached
}

/** Follows the steps from one index up to another. If one spelling of a key leads nowhere, the next is tried. */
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
    // The miss that is reported is the deepest, in its plainest spelling.
    else if (key === path.steps[next - 1]?.key && next > (miss?.next ?? 0)) miss = { at, next }
  }
  return { status: 'missing', at: miss?.at ?? start }
}

/** Whether a name has more in it than one key. */
export const mayBePath = (name: PropertyKey): name is string => typeof name === 'string' && /[.[]/.test(name)

/** Finds a member by its key or its path. */
export function lookUp(root: unknown, name: PropertyKey): Lookup {
  const whole = lookUpKey(root, name)
  if (whole.status !== 'missing' || !mayBePath(name)) return whole
  const path = parsePath(name)
  const { status, at } = follow({ value: root }, path, 0, path.steps.length)
  return { status, path: keysTo(at), value: at.value, owner: at.from?.value }
}
