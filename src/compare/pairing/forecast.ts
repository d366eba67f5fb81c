import type { Steps, Work } from '../../outcome/work'
import { min } from '../../runtime/intrinsics'
import type { Group } from '../candidates/candidates'

/** How many of the wanted values are tried out. Each costs at most one pass over the items. */
const SAMPLES = 24
/** A sample can overstate how shuffled the lists are, so only this much of that cost is counted. */
const CAUTION = 0.7

export interface Search {
  /** The wanted values that have no item yet, in the order in which they will look for one. */
  readonly waiting: readonly number[]
  /** Whether it goes on after a wanted value has found no item. */
  readonly isThorough: boolean
  groupOf(wanted: number): Group
  isFree(item: number): boolean
  test(wanted: number, item: number): Work
}

/** Where in its group the first free item stands that a wanted value may match, or -1. */
function* firstPartner(search: Search, wanted: number, group: Group): Steps<number> {
  for (const [position, item] of group.entries()) {
    if (search.isFree(item) && (yield search.test(wanted, item)).status !== 'mismatch') return position
  }
  return -1
}

/**
 * A low estimate of the comparisons that a search still needs. A wanted value is compared with the partner of each later
 * one that stands before its own, and one with no partner is compared with every item that stays free.
 */
export function* forecast(search: Search): Steps<number> {
  const { waiting } = search
  const samples: { group: Group; position: number }[] = []
  for (let step = 0; step < SAMPLES && waiting.length >= SAMPLES; step++) {
    const wanted = waiting[Math.floor((step * waiting.length) / SAMPLES)] as number
    const group = search.groupOf(wanted)
    samples.push({ group, position: yield* firstPartner(search, wanted, group) })
  }
  const perSample = waiting.length / SAMPLES
  const unpaired = samples.filter(({ position }) => position < 0)
  if (unpaired.length > 0 && !search.isThorough) return 0
  let comparisons = 0
  for (const [index, { group, position }] of samples.entries()) {
    const before = samples
      .slice(index)
      .filter((later) => later.group === group && later.position >= 0 && later.position < position)
    const perWanted =
      position < 0 ? min(group.length, unpaired.length * perSample) : before.length * perSample * CAUTION
    comparisons += perSample * perWanted
  }
  return comparisons
}
