// Gives each expected ("wanted") value an item of its own, for matching in any order.
//
// Taking the first item that fits is not enough. In `[anything(), 1]` against `[1, 2]`, `anything()` must leave the 1
// to the other value. So this is maximum bipartite matching, with augmenting paths.

import { TOO_MANY_PAIRS } from '../../outcome/limits'
import type { Status } from '../../outcome/outcome'
import { isDone, type Steps, type Work } from '../../outcome/work'
import { NativeMap, NativeSet } from '../../runtime/intrinsics'
import { limitError } from '../../values/limit-error'
import type { Group } from '../candidates/candidates'
import { isHopeless, type Search } from './forecast'

export const UNPAIRED = -1

/**
 * Once a mismatch is certain, pairing goes on for this many comparisons to improve the message. If it stops early, the
 * message may list items that could have been paired.
 */
export const REPORT_BUDGET = 1_000_000

/** After this many comparisons, forecast.ts checks whether the search can finish within the limit. */
const FORECAST_AFTER = 100_000
/** The forecast is made again each time that the comparisons have grown by this factor. */
const FORECAST_SPACING = 8

/**
 * A bipartite graph of wanted values and items, with an edge where the two match. An edge is tested only when it is
 * needed.
 */
export interface Graph {
  readonly wantedCount: number
  readonly itemCount: number
  /** The items that are nearly sure to match, if that is known. `pairUp` calls this first for each wanted value. */
  likely(wanted: number): Group | undefined
  /** Every item that could match. */
  candidates(wanted: number): Group
  /** A key that is the same for identical wanted values. A search needs to try only one of those. */
  twinKey(wanted: number): unknown
  test(wanted: number, item: number): Work
}

export interface Pairing {
  /**
   * The status is a match if every wanted value has its own item. It is invalid if every wanted value can get an item
   * only by also using pairs whose comparison was invalid. Otherwise it is a mismatch.
   */
  readonly status: Status
  readonly itemOf: Int32Array
  readonly wantedOf: Int32Array
}

/** Grows a bipartite matching along augmenting paths, breadth first so that no size overflows the stack. */
class Matching {
  private readonly freeItems = new NativeMap<Group, number[]>()
  /**
   * For each group of candidates, the items that `augment` still needs to look at. If a search reached an item and
   * failed, the value that holds that item can never be moved to free it. So later searches skip the item.
   */
  private readonly liveItems = new NativeMap<Group, Group>()
  private readonly reachedFrom: Int32Array

  constructor(
    private readonly graph: Graph,
    private readonly test: Graph['test'],
    private readonly isEdge: (status: Status) => boolean,
    readonly itemOf: Int32Array,
    readonly wantedOf: Int32Array,
  ) {
    this.reachedFrom = new Int32Array(graph.itemCount).fill(UNPAIRED)
  }

  /** Pairs a wanted value with the first free item of a group that matches it. */
  *takeFree(wanted: number, group: Group): Steps<boolean> {
    let free = group.length > 1 ? this.freeItems.get(group) : [...group]
    if (free === undefined) {
      // The list is reversed because the match is usually an early item, and removing from the end of an array is
      // cheap.
      free = [...group].reverse()
      this.freeItems.set(group, free)
    }
    for (let at = free.length - 1; at >= 0; at--) {
      const item = free[at] as number
      const isFree = this.wantedOf[item] === UNPAIRED
      if (isFree) {
        const work = this.test(wanted, item)
        if (!this.isEdge((isDone(work) ? work : yield work).status)) continue
      }
      if (at === free.length - 1) free.pop()
      else free.splice(at, 1)
      if (isFree) {
        this.pair(wanted, item)
        return true
      }
    }
    return false
  }

  /**
   * Gives the free item to the wanted value `last`. If `last` held another item, that item goes to the value that
   * wanted it during the search (see `reachedFrom`). That value may release an item in turn, and so on.
   */
  pair(last: number, freeItem: number): void {
    for (let wanted = last, item = freeItem; ; wanted = this.reachedFrom[item] as number) {
      const released = this.itemOf[wanted] as number
      this.itemOf[wanted] = item
      this.wantedOf[item] = wanted
      if (released === UNPAIRED) return
      item = released
    }
  }

  /** Finds an item for a wanted value. If all that fit are taken, it tries to move their holders to other items. */
  *augment(start: number): Steps<boolean> {
    const queue = [start]
    const reached: number[] = []
    const twins = new NativeSet<unknown>()
    const unreached = new NativeMap<Group, Group>()
    for (const wanted of queue) {
      const key = this.graph.twinKey(wanted)
      if (twins.has(key)) continue
      twins.add(key)
      const group = this.graph.candidates(wanted)
      if (yield* this.takeFree(wanted, group)) {
        for (const item of reached) this.reachedFrom[item] = UNPAIRED
        return true
      }
      const rest: number[] = []
      for (const item of unreached.get(group) ?? this.liveItems.get(group) ?? group) {
        if (this.reachedFrom[item] !== UNPAIRED) continue
        const holder = this.wantedOf[item] as number
        const work = holder === UNPAIRED ? undefined : this.test(wanted, item)
        if (!work || !this.isEdge((isDone(work) ? work : yield work).status)) rest.push(item)
        else {
          this.reachedFrom[item] = wanted
          reached.push(item)
          queue.push(holder)
        }
      }
      unreached.set(group, rest)
    }
    for (const [group, rest] of unreached) this.liveItems.set(group, rest)
    return false
  }
}

/**
 * Gives as many wanted values as possible an item of their own. Throws a limit error past `budget` comparisons.
 * Unless it is thorough, it stops as soon as the verdict is a mismatch.
 */
export function* pairUp(graph: Graph, budget: number, isThorough: boolean): Steps<Pairing> {
  const { wantedCount, itemCount } = graph
  let comparisons = 0
  let sawInvalid = false
  const test = (wanted: number, item: number): Work => {
    if (++comparisons > budget) throw limitError(TOO_MANY_PAIRS)
    return graph.test(wanted, item)
  }
  const isMatch = (status: Status): boolean => {
    sawInvalid ||= status === 'invalid'
    return status === 'match'
  }

  const itemOf = new Int32Array(wantedCount).fill(UNPAIRED)
  const wantedOf = new Int32Array(itemCount).fill(UNPAIRED)
  const incomplete: Pairing = { status: 'mismatch', itemOf, wantedOf }
  const strict = new Matching(graph, test, isMatch, itemOf, wantedOf)
  let forecastAt = wantedCount * itemCount > budget ? FORECAST_AFTER : Number.POSITIVE_INFINITY
  function* refuseIfHopeless(from: number, groupOf: Search['groupOf']): Steps<void> {
    // Forecast again later. If the total is close to the limit, the estimate gets clearer as fewer values are left.
    forecastAt = comparisons * FORECAST_SPACING
    const waiting = [...itemOf.keys()].filter((wanted) => wanted >= from && itemOf[wanted] === UNPAIRED)
    const isFree = (item: number): boolean => wantedOf[item] === UNPAIRED
    const search = { waiting, isThorough, groupOf, isFree, test: graph.test.bind(graph) }
    if (yield* isHopeless(search, budget - comparisons)) throw limitError(TOO_MANY_PAIRS)
  }

  for (let wanted = 0; wanted < wantedCount; wanted++) {
    if (comparisons > forecastAt)
      yield* refuseIfHopeless(wanted, (later) => graph.likely(later) ?? graph.candidates(later))
    const likely = graph.likely(wanted)
    if (likely?.length === 1 && wantedOf[likely[0] as number] === UNPAIRED) {
      // The usual case: exactly one item is likely, and it is still free.
      const work = graph.test(wanted, likely[0] as number)
      if (isMatch((isDone(work) ? work : yield work).status)) strict.pair(wanted, likely[0] as number)
    } else if (likely && likely.length > 1 && (yield* strict.takeFree(wanted, likely))) comparisons--
    if (isThorough || sawInvalid || !likely || itemOf[wanted] !== UNPAIRED) continue
    if (!(yield* strict.augment(wanted)) && !sawInvalid) return incomplete
  }

  let isComplete = true
  for (let wanted = 0; wanted < wantedCount; wanted++) {
    if (itemOf[wanted] !== UNPAIRED) continue
    if (comparisons > forecastAt) yield* refuseIfHopeless(wanted, (later) => graph.candidates(later))
    const candidates = graph.candidates(wanted)
    if (candidates.length === 0) isComplete = false
    else if (!isComplete && comparisons > REPORT_BUDGET) yield* strict.takeFree(wanted, candidates)
    else if (!(yield* strict.augment(wanted))) isComplete = false
    if (!isComplete && !isThorough && !sawInvalid) return incomplete
  }
  if (isComplete) return { status: 'match', itemOf, wantedOf }
  if (!sawInvalid) return incomplete

  const lenient = new Matching(graph, test, (status) => status !== 'mismatch', itemOf.slice(), wantedOf.slice())
  for (let wanted = 0; wanted < wantedCount; wanted++) {
    if (itemOf[wanted] === UNPAIRED && !(yield* lenient.augment(wanted))) return incomplete
  }
  return { status: 'invalid', itemOf: lenient.itemOf, wantedOf: lenient.wantedOf }
}
