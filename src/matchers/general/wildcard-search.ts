// Follows a path that has wildcards. `*` is any item of an array or a Set, and `**` is any number of steps.

import { asPath } from '../../compare/contents/sets-and-maps'
import { FORGOTTEN_AWAIT, slipOfResponse } from '../../compare/slips'
import { MAX_DEPTH, TOO_DEEP } from '../../outcome/limits'
import { Faults, MISMATCH, type Outcome, partsOf, reasonOf, threw } from '../../outcome/outcome'
import { askAgain } from '../../outcome/pauses'
import { currentRun } from '../../outcome/run'
import { invalid, matched, mismatch } from '../../outcome/verdict'
import type { Steps, Work } from '../../outcome/work'
import { isDone } from '../../outcome/work'
import { print, printPath } from '../../print/print'
import { hasOwn, isArray, NativeSet } from '../../runtime/intrinsics'
import { once } from '../../runtime/once'
import { builtInNameOfPrototype, prototypesOf } from '../../values/classes'
import {
  hasIdentity,
  isDeepMock,
  isFunction,
  isNativePromise,
  isObject,
  type Members,
  tagOf,
} from '../../values/guards'
import { isBinary, kindOf } from '../../values/kinds'
import { limitError } from '../../values/limit-error'
import { hasMember, isMatchable } from '../../values/members'
import { entryBehindSize, entryKeyIn, follow, keysTo, type Reached } from '../../values/paths/look-up'
import type { Path, Step } from '../../values/paths/parse'
import { parsePath } from '../../values/paths/parse'
import { EndlessGetters } from '../../values/state/endless-getters'
import { accessorsOf, membersOf } from '../../values/state/state'

/**
 * The search stops at this depth, assuming that getters make new objects for ever. It is high, as a path through data
 * with cycles, such as a doubly linked list, can be very long.
 */
const MAX_GRAPH_DEPTH = 1_000_000
/** A failure names this many places. */
const MAX_PLACES = 5

/**
 * The most objects that `toJSON` may return in one search. Each is a new object, so an endless chain of them never
 * looks like a cycle.
 */
const MAX_JSON_FORMS = 1_000_000

/** The path of a name that has a wildcard. Undefined for any other name. */
export function wildcardPathOf(name: unknown): Path | undefined {
  const path = typeof name === 'string' && name.includes('*') ? parsePath(name) : undefined
  return path?.steps.some(({ isWildcard }) => isWildcard) ? path : undefined
}

const isAnyDepth = (step: Step | undefined): boolean => step?.isWildcard === true && step.key === '**'

/** Whether the path ends in `**`, and so stands for every value below some place. */
export const endsInAnyDepth = ({ steps }: Path): boolean => isAnyDepth(steps.at(-1))

/** Whether an object really has a key such as '*'. If so, the path means that key and not the wildcard. */
const hasKeySpelt = (owner: unknown, key: string): boolean =>
  hasIdentity(owner) && (hasOwn(owner, key) || entryKeyIn(owner, key) !== undefined)

const hasAnyItems = (value: unknown): value is Iterable<unknown> =>
  isArray(value) || (isObject(value) && kindOf(value).isUnordered === true)

function isMethodOfBuiltIn(owner: unknown, key: PropertyKey): boolean {
  const holder = [Object(owner), ...prototypesOf(owner)].find((link) => hasOwn(link, key))
  if (!holder || holder === owner) return false
  // The classes of the web platform are written in JavaScript under Node and jsdom, and are known by their tag.
  const tag: unknown = Object.getOwnPropertyDescriptor(holder, Symbol.toStringTag)?.value
  return builtInNameOfPrototype(holder) !== null || (typeof tag === 'string' && tag in globalThis)
}

/**
 * Whether a property is only there because it is built in, as an array's `keys` method or a URL's empty `username`.
 * `**` skips those.
 */
function isPartOfEveryOne({ value, key, from }: Reached): boolean {
  if (value === '') return tagOf(from?.value) === 'URL'
  return (
    isFunction(value) &&
    entryKeyIn(from?.value, key as PropertyKey) === undefined &&
    isMethodOfBuiltIn(from?.value, key as PropertyKey)
  )
}

/** What `JSON.stringify` would send in place of an object, if that is another object. */
function jsonFormOf(value: Members): unknown {
  try {
    // A Buffer would give an array of all its bytes.
    if (!isFunction(value.toJSON) || isBinary(value) || isDeepMock(value)) return undefined
    return value.toJSON()
  } catch {
    // If `toJSON` throws, `JSON.stringify` would too, so there is no JSON form to search.
    return undefined
  }
}

class Search {
  /**
   * The first few values that could not be searched, such as a promise, each with the reason. The key might be inside
   * them.
   */
  readonly blindSpots: (readonly [Reached, Outcome])[] = []
  private readonly endlessGetters = new EndlessGetters()
  private jsonForms = 0

  constructor(private readonly path: Path) {}

  /**
   * Yields the values that the path reaches from step `index` on, nearest first. It is lazy, so a search can stop at
   * its first match.
   */
  *from(starts: Iterable<Reached>, index: number): Iterable<Reached> {
    const { steps, text } = this.path
    const step = steps[index]
    if (!step) return yield* starts
    if (isAnyDepth(step)) return yield* this.from(this.atAnyDepth(starts, index), index + 1)
    if (step.isWildcard) return yield* this.from(this.atAnyItem(starts, index), index + 1)
    let end = index + 1
    while (end < steps.length && !steps[end]?.isWildcard) end++
    const isLeadingDot = end === 1 && text.startsWith('.')
    yield* this.from(isLeadingDot ? starts : this.along(starts, index, end), end)
  }

  private *along(owners: Iterable<Reached>, first: number, end: number): Iterable<Reached> {
    const { steps } = this.path
    const only = end === first + 1 && !steps[first]?.isBracketed ? steps[first] : undefined
    const isInSearch = steps.slice(0, first).some(isAnyDepth)
    for (const owner of owners) {
      // A shortcut for speed. Most objects lack the key, and `follow` would take much longer to find that out.
      const isLacking = only && !hasMember(owner.value, only.key) && entryKeyIn(owner.value, only.key) === undefined
      const { status, at } = isLacking ? { status: 'missing', at: owner } : follow(owner, this.path, first, end)
      if (status === 'threw') this.noteBlindSpot(at, threw(at.value))
      else if (status === 'missing') this.noteIfUnread(at, isInSearch && at === owner)
      else if (!isInSearch || !isPartOfEveryOne(at)) yield at
      const entry = status === 'found' && entryBehindSize(at.from?.value, at.key)
      if (entry) yield { ...at, value: entry.value }
    }
  }

  /**
   * Notes a promise or a Response as not searchable, since the key may be in its unread content. `isNoted` means that
   * the search for a `**` step has already noted this value.
   */
  private noteIfUnread(at: Reached, isNoted: boolean): void {
    const slip = isNoted ? undefined : isNativePromise(at.value) ? FORGOTTEN_AWAIT : slipOfResponse(at.value)
    if (slip) this.noteBlindSpot(at, slip)
  }

  private *atAnyItem(owners: Iterable<Reached>, index: number): Iterable<Reached> {
    for (const from of owners) {
      if (!hasAnyItems(from.value) || hasKeySpelt(from.value, '*')) yield* this.along([from], index, index + 1)
      else {
        let key = 0
        for (const value of from.value) yield { value, key: key++, from }
      }
    }
  }

  private *atAnyDepth(owners: Iterable<Reached>, index: number): Iterable<Reached> {
    const starts: Reached[] = []
    for (const owner of owners) {
      if (hasKeySpelt(owner.value, '**')) yield* this.along([owner], index, index + 1)
      else starts.push(owner)
    }
    yield* this.below(starts, index === this.path.steps.length - 1)
  }

  /** Yields these objects and everything inside them, each once. Primitives are included only with `withPrimitives`. */
  private *below(starts: readonly Reached[], withPrimitives: boolean): Iterable<Reached> {
    const seen = new NativeSet<unknown>()
    let isGraph = false
    const isNew = (value: unknown): boolean => {
      if (!isObject(value)) return withPrimitives
      if (!seen.has(value)) return seen.add(value) !== undefined
      isGraph = true
      return false
    }
    let level = starts.filter(({ value }) => isFunction(value) || isNew(value))
    let depth = 0
    for (; level.length > 0 && depth < MAX_GRAPH_DEPTH; depth++) {
      const next: Reached[] = []
      for (const from of level) {
        yield from
        if (!isObject(from.value) && depth > 0) continue
        for (const [key, value] of this.heldBy(from)) if (isNew(value)) next.push({ value, key: asPath(key)[0], from })
        const json = this.jsonFormAt(from)
        if (json !== undefined && isNew(json)) next.push({ ...from, value: json })
      }
      level = next
    }
    if (level.length > 0 || (depth > MAX_DEPTH + Number(withPrimitives) && !isGraph)) throw limitError(TOO_DEEP)
  }

  /** What an object's `toJSON` gives is what gets sent, so that is searched too, under the object's own path. */
  private jsonFormAt({ value }: Reached): unknown {
    const json = isObject(value) ? jsonFormOf(value) : undefined
    if (isObject(json) && ++this.jsonForms > MAX_JSON_FORMS) throw limitError(TOO_DEEP)
    return json
  }

  private heldBy(owner: Reached): Iterable<readonly [key: unknown, member: unknown]> {
    const { value } = owner
    if (!hasIdentity(value)) return []
    try {
      const kind = kindOf(value)
      if (isNativePromise(value)) this.noteBlindSpot(owner, FORGOTTEN_AWAIT)
      const unseen = isMatchable(value) ? undefined : kind.unseen?.(value, accessorsOf(value, kind).length > 0)
      if (unseen) this.noteBlindSpot(owner, invalid(`what it holds cannot be searched: ${unseen}`))
      if (kind.name === 'binary') return []
      const members = membersOf(value, (getter, answer) => this.endlessGetters.leadsOn(value, getter, answer))
      const objectKeys = [...(kind.entries?.(value).keys() ?? [])].filter(isObject).map((key) => [key, key] as const)
      // An item of a Set has no key, and is shown by its position.
      return [...members.map(([key, member], index) => [key ?? index, member] as const), ...objectKeys]
    } catch (thrown) {
      this.noteBlindSpot(owner, threw(thrown))
      return []
    }
  }

  private noteBlindSpot(at: Reached, outcome: Outcome): void {
    if (this.blindSpots.length < MAX_PLACES) this.blindSpots.push([at, outcome])
  }
}

const describePlace = (at: Reached): string => `${printPath(keysTo(at)) || 'the subject itself'} is ${print(at.value)}`

/**
 * The outcome for the first match. Its reason also lists further matches. They are searched for only when that reason
 * is printed, as it is when an assertion with `.not` fails.
 */
function matchedFrom(first: Reached, rest: Iterator<Reached>, test: (at: Reached) => Work): Outcome {
  const run = currentRun()
  function* describeAll(): Steps {
    const lines = [describePlace(first)]
    for (let next = rest.next(); !next.done && lines.length <= MAX_PLACES; next = rest.next()) {
      if ((yield test(next.value)).status === 'match') lines.push(describePlace(next.value))
    }
    return matched(lines.length > MAX_PLACES ? [...lines.slice(0, MAX_PLACES), '… and more'] : lines)
  }
  const all = once(() => askAgain(run, describeAll) ?? MISMATCH)
  return { status: 'match', reason: () => (all().status === 'match' ? reasonOf(all()) : describePlace(first)) }
}

/** Whether an outcome is invalid only because its matcher is for another kind of value, as `startWith` is for a number. */
function isForOtherKind(outcome: Outcome): boolean {
  if (outcome.limit || outcome.blames) return false
  return partsOf(outcome).every(
    ({ path, outcome: inner }) => inner.status !== 'invalid' || (path.length === 0 && isForOtherKind(inner)),
  )
}

/**
 * Matches if `test` matches any value that the path reaches. If none does and some part could not be searched, it is
 * invalid.
 *
 * A path that ends in `**` reaches values of every type. So there a value of the wrong type for `test` is skipped, and
 * is not invalid.
 */
export function* searchAlong(actual: unknown, path: Path, test: (at: Reached) => Work): Steps {
  const search = new Search(path)
  const places = search.from([{ value: actual }], 0)[Symbol.iterator]()
  const reachesAll = endsInAnyDepth(path)
  const kept = { mismatch: [] as [Reached, Outcome][], invalid: [] as [Reached, Outcome][] }
  for (let next = places.next(); !next.done; next = places.next()) {
    const work = test(next.value)
    const outcome = isDone(work) ? work : yield work
    if (outcome.status === 'match') return matchedFrom(next.value, places, test)
    if (reachesAll && (outcome.status === 'mismatch' || isForOtherKind(outcome))) continue
    if (kept[outcome.status].length < MAX_PLACES) kept[outcome.status].push([next.value, outcome])
  }
  const faults = new Faults()
  const unjudged = [...kept.invalid, ...search.blindSpots]
  for (const [at, outcome] of unjudged.length > 0 ? unjudged : kept.mismatch) faults.add(outcome, keysTo(at))
  if (unjudged.length + kept.mismatch.length > 0) return faults.none()
  return mismatch(reachesAll ? 'no value there matches' : 'it is nowhere')
}
