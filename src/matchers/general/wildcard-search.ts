// The search of `haveProperty('**.key')`.

import { asPath } from '../../compare/contents/sets-and-maps'
import { UNAWAITED } from '../../compare/slips'
import type { Check } from '../../core/check'
import { judgeMember } from '../../core/nesting'
import { MAX_DEPTH, TOO_DEEP } from '../../outcome/limits'
import { Faults, MATCH, MISMATCH, type Outcome, reasonOf, threw } from '../../outcome/outcome'
import { askAgain } from '../../outcome/pauses'
import { currentRun } from '../../outcome/run'
import { invalid, matched, mismatch } from '../../outcome/verdict'
import type { Steps, Work } from '../../outcome/work'
import { print, printPath } from '../../print/print'
import { NativeSet } from '../../runtime/intrinsics'
import { once } from '../../runtime/once'
import { isFunction, isNativePromise, isObject, type Members } from '../../values/guards'
import { kindOf } from '../../values/kinds'
import { limitError } from '../../values/limit-error'
import { hasMember, isMatchable } from '../../values/members'
import { entryKeyIn, follow, keysTo, type Reached } from '../../values/paths/look-up'
import type { Path } from '../../values/paths/parse'
import { EndlessGetters, freshInstancesIn } from '../../values/state/endless-getters'
import { ask, type Reading } from '../../values/state/reading'
import { membersOf, readingsOf } from '../../values/state/state'

/** A path through a graph is long without being nested. Past this many steps, getters are taken to go on for ever. */
const MAX_GRAPH_DEPTH = 1_000_000
/** A failure names this many places. */
const MAX_PLACES = 5

/** `**` is a search only before a named key. */
export const isAnyDepth = ({ steps }: Path, index: number): boolean =>
  steps[index]?.isWildcard === true && steps[index].key === '**' && index < steps.length - 1

class Search {
  /** Why a member might be there though none is found, for the first few such places. */
  readonly blindSpots: (readonly [Reached, Outcome])[] = []
  private readonly endlessGetters = new EndlessGetters()

  constructor(private readonly path: Path) {}

  /** What the steps from an index on lead to, nearest first. It reads no further than it is asked to. */
  *from(starts: Iterable<Reached>, index: number): Iterable<Reached> {
    const { path } = this
    if (index === path.steps.length) return yield* starts
    if (isAnyDepth(path, index)) return yield* this.from(this.below(starts), index + 1)
    let end = index + 1
    while (end < path.steps.length && !isAnyDepth(path, end)) end++
    const isLeadingDot = end === 1 && path.text.startsWith('.')
    yield* this.from(isLeadingDot ? starts : this.along(starts, index, end), end)
  }

  private *along(owners: Iterable<Reached>, first: number, end: number): Iterable<Reached> {
    const only = end === first + 1 ? this.path.steps[first] : undefined
    for (const owner of owners) {
      // Nearly every object lacks the key, which is far quicker to tell than to report.
      if (only && !hasMember(owner.value, only.key) && entryKeyIn(owner.value, only.key) === undefined) continue
      const { status, at } = follow(owner, this.path, first, end)
      if (status === 'found') yield at
      else if (status === 'threw') this.noteBlindSpot(at, threw(at.value))
    }
  }

  /** These objects and all that they hold, each once. */
  private *below(starts: Iterable<Reached>): Iterable<Reached> {
    const seen = new NativeSet<unknown>()
    let isGraph = false
    const isNew = (value: unknown): boolean => {
      if (!isObject(value)) return false
      if (!seen.has(value)) return seen.add(value) !== undefined
      isGraph = true
      return false
    }
    let level = [...starts].filter(({ value }) => isFunction(value) || isNew(value))
    let depth = 0
    for (; level.length > 0 && depth < MAX_GRAPH_DEPTH; depth++) {
      const next: Reached[] = []
      for (const from of level) {
        yield from
        for (const [key, value] of this.heldBy(from)) if (isNew(value)) next.push({ value, key: asPath(key)[0], from })
      }
      level = next
    }
    if (level.length > 0 || (depth > MAX_DEPTH && !isGraph)) throw limitError(TOO_DEEP)
  }

  private heldBy(owner: Reached): Iterable<readonly [key: unknown, member: unknown]> {
    const value = owner.value as Members
    try {
      const kind = kindOf(value)
      if (isNativePromise(value)) this.noteBlindSpot(owner, UNAWAITED)
      const unseen = isMatchable(value) ? undefined : kind.unseen?.(value, readingsOf(value, kind).length > 0)
      if (unseen) this.noteBlindSpot(owner, invalid(`what it holds cannot be searched: ${unseen}`))
      if (kind.name === 'binary') return []
      const members = membersOf(value, (getter, answer) => this.leadsOn(value, getter, answer))
      const objectKeys = [...(kind.entries?.(value).keys() ?? [])].filter(isObject).map((key) => [key, key] as const)
      // An item of a Set has no key, and is shown by its position.
      return [...members.map(([key, member], index) => [key ?? index, member] as const), ...objectKeys]
    } catch (thrown) {
      this.noteBlindSpot(owner, threw(thrown))
      return []
    }
  }

  /** A getter such as `negated` makes another instance each time, and would never end. */
  private leadsOn(owner: Members, getter: Reading, answer: unknown): boolean {
    if (this.endlessGetters.isCutOff(owner, getter)) return false
    const fresh = isObject(answer) ? freshInstancesIn(answer, ask(owner, getter).value) : []
    return fresh.length === 0 || this.endlessGetters.follows(owner, getter, fresh)
  }

  private noteBlindSpot(at: Reached, outcome: Outcome): void {
    if (this.blindSpots.length < MAX_PLACES) this.blindSpots.push([at, outcome])
  }
}

const describePlace = (at: Reached): string => `${printPath(keysTo(at))} is ${print(at.value)}`

/** The match at one place, which also names the further places that match. Those are searched only for a failure. */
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

/** Whether some member at the path matches. With none, what could not be searched makes it invalid. */
export function* judgeAtAnyDepth(actual: unknown, path: Path, expected: Check | undefined): Steps {
  const search = new Search(path)
  const places = search.from([{ value: actual }], 0)[Symbol.iterator]()
  const test = ({ value, key }: Reached): Work => (expected ? judgeMember(expected, value, key) : MATCH)
  const kept = { mismatch: [] as [Reached, Outcome][], invalid: [] as [Reached, Outcome][] }
  for (let next = places.next(); !next.done; next = places.next()) {
    const outcome = yield test(next.value)
    if (outcome.status === 'match') return matchedFrom(next.value, places, test)
    if (kept[outcome.status].length < MAX_PLACES) kept[outcome.status].push([next.value, outcome])
  }
  const faults = new Faults()
  const unjudged = [...kept.invalid, ...search.blindSpots]
  for (const [at, outcome] of unjudged.length > 0 ? unjudged : kept.mismatch) faults.add(outcome, keysTo(at))
  return unjudged.length + kept.mismatch.length > 0 ? faults.none() : mismatch('it is nowhere')
}
