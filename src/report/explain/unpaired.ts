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
  within,
} from '../../outcome/outcome'
import { mismatch } from '../../outcome/verdict'
import { lookAlikesOf } from '../../print/look-alikes'
import { print } from '../../print/print'
import { listSome } from '../../print/strings'
import type { Retry } from './retry'

/** How many of the missing items are shown with the item that is closest. */
const NEAR_MISSES = 3
/** With more missing than this the fault is a general one, which one near miss shows. */
const MANY_MISSING = 500
/** How many spare items are searched for the closest. */
const NEAR_MISS_CANDIDATES = 20_000

export interface NearMiss {
  readonly item: number
  readonly wanted?: number
  readonly outcome: Outcome
}

/** Whether an outcome says more than that two values are not the same. */
function isTelling(outcome: Outcome): boolean {
  return partsOf(outcome).length > 0 || reasonOf(outcome) !== ''
}

/** Of two failed comparisons, the one that differs in fewer places. One with no places to name is never near. */
export function nearer(best: NearMiss | undefined, item: number, outcome: Outcome): NearMiss | undefined {
  if (outcome.status !== 'mismatch' || outcome.parts === undefined) return best
  return best && (best.outcome.count ?? 1) <= (outcome.count ?? 1) ? best : { item, outcome }
}

function unpairedIndexes(partners: Int32Array): number[] {
  const indexes: number[] = []
  for (let index = 0; index < partners.length; index++) if (partners[index] === UNPAIRED) indexes.push(index)
  return indexes
}

function findNearMisses(unpaired: Unpaired, retry: Retry, missing: number[], spare: number[]): NearMiss[] {
  const nearMisses: NearMiss[] = []
  for (const wanted of missing.slice(0, missing.length > MANY_MISSING ? 1 : NEAR_MISSES)) {
    let best: NearMiss | undefined
    for (const item of spare.slice(0, NEAR_MISS_CANDIDATES)) {
      if (nearMisses.some((taken) => taken.item === item)) continue
      const outcome =
        unpaired.known(wanted, item) ??
        retry(unpaired.items[item], unpaired.wanted[wanted], unpaired.placeOf(wanted), true)
      if (!outcome) continue
      const isOnlyPair = missing.length === 1 && spare.length === 1 && outcome.status !== 'match'
      best = isOnlyPair && isTelling(outcome) ? { item, outcome } : nearer(best, item, outcome)
      if (best?.outcome.count === 1) break
    }
    if (best) nearMisses.push({ ...best, wanted })
  }
  return nearMisses
}

/** The failure of an any-order match: what is missing, what is extra, and where near misses differ. */
export function reportUnpaired(unpaired: Unpaired, retry: Retry): Outcome {
  const { items, wanted, pairing, allowsExtra } = unpaired
  const missing = unpairedIndexes(pairing.itemOf)
  const spare = unpairedIndexes(pairing.wantedOf)
  const extra = allowsExtra ? [] : spare
  let found: NearMiss[] | undefined
  const nearMisses = (): NearMiss[] => {
    found ??= findNearMisses(unpaired, retry, missing, spare)
    return found
  }
  const lookAlikes = (): string[] => {
    // A lone pair is a near miss, which names the code points itself.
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
  // For a diff, a near miss is one changed item, and not a missing and an extra one as well.
  const edits = (most: number): Part[] => {
    const isNear = ({ path, outcome: { sides } }: Part): boolean =>
      nearMisses().some((near) =>
        path.length > 0 ? path[0] === near.item : sides?.expected === wanted[near.wanted as number],
      )
    return parts(most).flatMap((part) => (part.note ? { ...part, note: undefined } : isNear(part) ? [] : part))
  }
  return { status: 'mismatch', facts, parts, edits, count: missing.length + extra.length }
}
