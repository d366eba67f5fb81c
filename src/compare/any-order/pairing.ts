import { TOO_MANY_PAIRS } from '../../outcome/limits'
import type { Status } from '../../outcome/outcome'
import { NativeMap } from '../../values/intrinsics'
import { limitError } from '../../values/limit-error'

export const UNPAIRED = -1

/** Once the verdict is known, a search that would only sharpen the report stops at this many comparisons. */
export const REPORT_BUDGET = 1_000_000

/** Indexes of items. Wanted values with the same several candidates must share one array. */
export type Group = readonly number[]

/** Wanted values on one side and items on the other. An edge is tested only when it is needed. */
export interface Graph {
  readonly wantedCount: number
  readonly itemCount: number
  /** The items that are nearly sure to match, if that is known. Asked once of each wanted value, in order, before all else. */
  likely(wanted: number): Group | undefined
  /** Every item that could match. */
  candidates(wanted: number): Group
  /** The same for wanted values that are interchangeable. */
  twinKey(wanted: number): unknown
  test(wanted: number, item: number): Status
}

export interface Pairing {
  /** A match if every wanted value has an item of its own; invalid if only unjudged pairs stand in the way. */
  readonly status: Status
  readonly itemOf: Int32Array
  readonly wantedOf: Int32Array
}

/** Grows a bipartite matching along augmenting paths, breadth first so that no size overflows the stack. */
class Matching {
  private readonly freeItems = new NativeMap<Group, number[]>()
  /** Items that a failed search reached can never lead to a free one, so no later search looks at them. */
  private readonly liveItems = new NativeMap<Group, Group>()
  private readonly reachedFrom: Int32Array

  constructor(
    private readonly graph: Graph,
    private readonly hasEdge: (wanted: number, item: number) => boolean,
    readonly itemOf: Int32Array,
    readonly wantedOf: Int32Array,
  ) {
    this.reachedFrom = new Int32Array(graph.itemCount).fill(UNPAIRED)
  }

  /** Pairs a wanted value with the first free item of a group that matches it. */
  takeFree(wanted: number, group: Group): boolean {
    let free = group.length > 1 ? this.freeItems.get(group) : [...group]
    if (free === undefined) {
      // Reversed, so that removing the usual hit, an early item, is cheap.
      free = [...group].reverse()
      this.freeItems.set(group, free)
    }
    for (let at = free.length - 1; at >= 0; at--) {
      const item = free[at] as number
      const isFree = this.wantedOf[item] === UNPAIRED
      if (isFree && !this.hasEdge(wanted, item)) continue
      if (at === free.length - 1) free.pop()
      else free.splice(at, 1)
      if (isFree) {
        this.pair(wanted, item)
        return true
      }
    }
    return false
  }

  /** Each wanted value on the path gives its old item to the one that reached for it. */
  private pair(last: number, freeItem: number): void {
    for (let wanted = last, item = freeItem; ; wanted = this.reachedFrom[item] as number) {
      const released = this.itemOf[wanted] as number
      this.itemOf[wanted] = item
      this.wantedOf[item] = wanted
      if (released === UNPAIRED) return
      item = released
    }
  }

  /** Finds an item for a wanted value, moving others along if it has to. */
  augment(start: number): boolean {
    const queue = [start]
    const reached: number[] = []
    const twins = new Set<unknown>()
    const unreached = new NativeMap<Group, Group>()
    for (const wanted of queue) {
      const key = this.graph.twinKey(wanted)
      if (twins.has(key)) continue
      twins.add(key)
      const group = this.graph.candidates(wanted)
      if (this.takeFree(wanted, group)) {
        for (const item of reached) this.reachedFrom[item] = UNPAIRED
        return true
      }
      const rest: number[] = []
      for (const item of unreached.get(group) ?? this.liveItems.get(group) ?? group) {
        if (this.reachedFrom[item] !== UNPAIRED) continue
        const holder = this.wantedOf[item] as number
        if (holder === UNPAIRED || !this.hasEdge(wanted, item)) rest.push(item)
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

/** Gives as many wanted values as possible an item of their own. Throws a limit error past `budget` comparisons. */
export function pairUp(graph: Graph, budget: number): Pairing {
  const { wantedCount, itemCount } = graph
  let comparisons = 0
  let sawInvalid = false
  const test = (wanted: number, item: number): Status => {
    if (++comparisons > budget) throw limitError(TOO_MANY_PAIRS)
    const status = graph.test(wanted, item)
    if (status === 'invalid') sawInvalid = true
    return status
  }

  const itemOf = new Int32Array(wantedCount).fill(UNPAIRED)
  const wantedOf = new Int32Array(itemCount).fill(UNPAIRED)
  const strict = new Matching(graph, (wanted, item) => test(wanted, item) === 'match', itemOf, wantedOf)
  for (let wanted = 0; wanted < wantedCount; wanted++) {
    const likely = graph.likely(wanted)
    if (likely && strict.takeFree(wanted, likely)) comparisons--
  }

  let isComplete = true
  for (let wanted = 0; wanted < wantedCount; wanted++) {
    if (itemOf[wanted] !== UNPAIRED) continue
    const candidates = graph.candidates(wanted)
    if (candidates.length === 0) isComplete = false
    else if (!isComplete && comparisons > REPORT_BUDGET) strict.takeFree(wanted, candidates)
    else if (!strict.augment(wanted)) isComplete = false
  }
  if (isComplete) return { status: 'match', itemOf, wantedOf }

  if (sawInvalid) {
    const lenient = new Matching(
      graph,
      (wanted, item) => test(wanted, item) !== 'mismatch',
      itemOf.slice(),
      wantedOf.slice(),
    )
    if (itemOf.every((item, wanted) => item !== UNPAIRED || lenient.augment(wanted))) {
      return { status: 'invalid', itemOf: lenient.itemOf, wantedOf: lenient.wantedOf }
    }
  }
  return { status: 'mismatch', itemOf, wantedOf }
}
