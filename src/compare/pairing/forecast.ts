// Predicts whether pairing two lists will exceed the limit on comparisons. If it will, the assertion is refused within
// seconds, and does not run for minutes first.

import type { Steps, Work } from '../../outcome/work'
import { min } from '../../runtime/intrinsics'
import type { Group } from '../candidates/candidates'

/**
 * How many of the expected ("wanted") values are sampled: 24 first, and 64 if that gives no clear answer. Each sampled
 * value costs a pass over the items.
 */
const SAMPLE_SIZES = [24, 64]
/** The search is refused only if the estimate exceeds the limit by at least this many standard errors. */
const STANDARD_ERRORS = 2.5

export interface Search {
  /** The wanted values that have no item yet, in the order in which they will look for one. */
  readonly waiting: readonly number[]
  /** Whether the search continues after a wanted value has found no item. */
  readonly isThorough: boolean
  groupOf(wanted: number): Group
  isFree(item: number): boolean
  test(wanted: number, item: number): Work
}

/** The position in the group of the first unpaired item that may match the wanted value, or -1. */
function* firstPartner(search: Search, wanted: number, group: Group): Steps<number> {
  for (const [position, item] of group.entries()) {
    if (search.isFree(item) && (yield search.test(wanted, item)).status !== 'mismatch') return position
  }
  return -1
}

interface Sample {
  readonly group: Group
  /** The position in `group` of the sampled value's partner, the first unpaired item that may match it, or -1. */
  readonly position: number
}

/**
 * For each sampled value, estimates the total comparisons if all the waiting values were like it.
 *
 * A value's partner is the item that it will be paired with. If an earlier value's partner comes after a later value's
 * partner, the earlier value tries the wrong one of the two first. That is one wasted comparison, and half of it is
 * counted for each value. A value with no partner is compared with every item that stays unpaired.
 */
function costsOf(samples: readonly Sample[], waiting: number): number[] {
  const unpairedShare = samples.filter(({ position }) => position < 0).length / samples.length
  return samples.map(({ group, position }, index) => {
    if (position < 0) return waiting * min(group.length, unpairedShare * waiting)
    const crossing = samples.filter(
      (other, at) => other.group === group && other.position >= 0 && (at - index) * (other.position - position) < 0,
    )
    return (waiting * waiting * crossing.length) / samples.length / 2
  })
}

/** Whether a search is all but sure to need more comparisons than are left. It tries a sample of the wanted values. */
export function* isHopeless(search: Search, comparisonsLeft: number): Steps<boolean> {
  const { waiting } = search
  for (const size of SAMPLE_SIZES.filter((size) => size <= waiting.length)) {
    const samples: Sample[] = []
    for (let step = 0; step < size; step++) {
      const wanted = waiting[Math.floor((step * waiting.length) / size)] as number
      const group = search.groupOf(wanted)
      samples.push({ group, position: yield* firstPartner(search, wanted, group) })
    }
    // A search that needs only the verdict stops at the first value that no item matches. The sample holds such a
    // value, so the search will end early.
    if (!search.isThorough && samples.some(({ position }) => position < 0)) return false
    const costs = costsOf(samples, waiting.length)
    const mean = costs.reduce((sum, cost) => sum + cost, 0) / size
    const variance = costs.reduce((sum, cost) => sum + (cost - mean) ** 2, 0) / (size - 1)
    // Each pair in opposite order is counted for both of its values. That doubles the error of the mean.
    const error = 2 * Math.sqrt(variance / size)
    if (mean <= comparisonsLeft) return false
    if (mean - STANDARD_ERRORS * error > comparisonsLeft) return true
  }
  return false
}
