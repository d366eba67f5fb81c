import type { Unpaired } from '../../compare/comparer'
import { UNPAIRED } from '../../compare/pairing/pairing'
import {
  AT_END,
  type Fact,
  MAX_KEPT_DIFFERENCES,
  type Outcome,
  type Part,
  partsOf,
  reasonOf,
  refined,
  within,
} from '../../outcome/outcome'
import { mismatch } from '../../outcome/verdict'
import { lookAlikesOf } from '../../print/look-alikes'
import { print } from '../../print/print'
import { listSome } from '../../print/strings'
import type { NearMiss } from './closest'
import { closestItem } from './closest'
import type { Retry } from './retry'

/** How many of the missing items are shown with the item that is closest. */
const NEAR_MISSES = 3
/**
 * If more items than this are missing, they probably all have the same fault. So the closest item is shown for only
 * one.
 */
const MANY_MISSING = 500

/**
 * An expected item that was paired with no item of the subject (`wanted` is its index), and the item of the subject
 * that is closest to it.
 */
interface NearPair extends NearMiss {
  readonly wanted: number
}

/** Whether an outcome says more than that two values are not the same. */
function isTelling(outcome: Outcome): boolean {
  return partsOf(refined(outcome)).length > 0 || reasonOf(outcome) !== ''
}

function unpairedIndexes(partners: Int32Array): number[] {
  const indexes: number[] = []
  for (let index = 0; index < partners.length; index++) if (partners[index] === UNPAIRED) indexes.push(index)
  return indexes
}

function findNearMisses(unpaired: Unpaired, retry: Retry, missing: number[], spare: number[]): NearPair[] {
  const { items, nesting } = unpaired
  const nearMisses: NearPair[] = []
  for (const wanted of missing.slice(0, missing.length > MANY_MISSING ? 1 : NEAR_MISSES)) {
    const expected = unpaired.wanted[wanted]
    const compareAt = (item: number): Outcome | undefined =>
      unpaired.known(wanted, item) ?? retry(items[item], expected, unpaired.placeOf(wanted), true)
    // If one expected item is missing and one item of the subject is left over, compare those two, however unlike they
    // are.
    const lone = missing.length === 1 && spare.length === 1 ? compareAt(spare[0] as number) : undefined
    if (lone)
      return lone.status !== 'match' && isTelling(lone) ? [{ item: spare[0] as number, wanted, outcome: lone }] : []
    const candidates = spare.filter((item) => !nearMisses.some((taken) => taken.item === item))
    const closest = closestItem({ items, candidates, expected, nesting, compareAt })
    if (closest) nearMisses.push({ ...closest, wanted })
  }
  return nearMisses
}

/** The failure of an any-order match: what is missing, what is extra, and where near misses differ. */
export function reportUnpaired(unpaired: Unpaired, retry: Retry): Outcome {
  const { items, wanted, pairing, allowsExtra } = unpaired
  const missing = unpairedIndexes(pairing.itemOf)
  const spare = unpairedIndexes(pairing.wantedOf)
  const extra = allowsExtra ? [] : spare
  let found: NearPair[] | undefined
  const nearMisses = (): NearPair[] => {
    found ??= findNearMisses(unpaired, retry, missing, spare)
    return found
  }
  const lookAlikes = (): string[] => {
    // With one missing and one extra item, `nearMisses` already names the characters that differ.
    const candidates = missing.length + spare.length > 2 ? spare.map((index) => items[index]) : []
    return missing.slice(0, NEAR_MISSES).flatMap((index) => lookAlikesOf(wanted[index], candidates))
  }
  const facts = (list: (outcome: Outcome) => string): Fact[] => [
    { label: 'Missing', text: listSome(missing, (index) => print(wanted[index]), '\n') },
    { label: 'Extra', text: listSome(extra, (index) => `${print(items[index])} at [${index}]`, '\n') },
    {
      label: 'Closest',
      text: [...nearMisses().map(({ item, outcome }) => list(within(outcome, [item]))), ...lookAlikes()].join('\n'),
    },
  ]
  const parts = (most = MAX_KEPT_DIFFERENCES): Part[] => [
    ...nearMisses().map(({ item, outcome }) => ({ path: [item], note: 'closest to a missing item', outcome })),
    ...missing.slice(0, most / 2).map((index) => ({
      path: [],
      outcome: {
        ...mismatch(() => `missing ${print(wanted[index])}`),
        sides: { expected: wanted[index], before: AT_END },
      },
    })),
    ...extra.slice(0, most / 2).map((index) => ({
      path: [index],
      outcome: { ...mismatch(() => `extra ${print(items[index])}`), sides: { actual: items[index] } },
    })),
  ]
  // In a diff, a missing item and its closest item appear as one changed item, and not also as a missing and an extra
  // one.
  const edits = (most: number): Part[] => {
    const isNear = ({ path, outcome: { sides } }: Part): boolean =>
      nearMisses().some((near) => (path.length > 0 ? path[0] === near.item : sides?.expected === wanted[near.wanted]))
    return parts(most).flatMap((part) => (part.note ? { ...part, note: undefined } : isNear(part) ? [] : part))
  }
  return { status: 'mismatch', facts, parts, edits, count: missing.length + extra.length }
}
