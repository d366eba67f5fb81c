import type { Lists } from '../../compare/comparer'
import { missing, unexpected } from '../../compare/unequal'
import {
  amended,
  Faults,
  MATCH,
  MAX_KEPT_DIFFERENCES,
  MISMATCH,
  type Outcome,
  type Part,
  partsOf,
} from '../../outcome/outcome'
import { type Budget, type Gap, gapsBetween } from '../../print/align'
import { max, min, NativeMap } from '../../runtime/intrinsics'
import type { Retry } from './retry'

type Compare = (actualIndex: number, expectedIndex: number, isThorough: boolean) => Outcome

/**
 * In a stretch with more possible pairs than this, items are paired in order, without looking for the most similar one.
 */
const MAX_WEIGHED_PAIRS = 2_500

const weightOf = (outcome: Outcome): number => (outcome.status === 'match' ? 0 : (outcome.count ?? 1))

/**
 * Describes a stretch in which two lists differ. While both lists have items left in the stretch, an actual item is
 * paired with an expected one, and is reported as changed. The items with no pair are reported as inserted or missing.
 */
function partsIn(gap: Gap, { actual, expected }: Lists, compare: Compare): Part[] {
  const { actualEnd, expectedEnd } = gap
  let { actualStart: got, expectedStart: wanted } = gap
  const canWeigh = (actualEnd - got) * (expectedEnd - wanted) <= MAX_WEIGHED_PAIRS
  const parts: Part[] = []
  while (got < actualEnd || wanted < expectedEnd) {
    const surplus = actualEnd - got - (expectedEnd - wanted)
    let best = got < actualEnd && wanted < expectedEnd ? compare(got, wanted, true) : undefined
    for (let skip = 1; best && canWeigh && skip <= Math.abs(surplus); skip++) {
      const later = surplus > 0 ? compare(got + skip, wanted, true) : compare(got, wanted + skip, true)
      if (weightOf(later) < weightOf(best)) best = undefined
    }
    if (best) {
      parts.push({ path: [got++], outcome: best })
      wanted++
    } else if (surplus > 0) parts.push({ path: [got], outcome: unexpected(actual[got++]) })
    else parts.push({ path: [wanted], outcome: missing(expected[wanted++], got) })
  }
  return parts
}

function aligned(byIndex: Outcome, lists: Lists, retry: Retry, budget: Budget): Outcome | undefined {
  const { actual, expected, place } = lists
  const known = new NativeMap(partsOf(byIndex).map(({ path, outcome }) => [path[0] as number, outcome]))
  const lastKnown = partsOf(byIndex).at(-1)?.path[0] as number
  // If one list is just the other plus more items at the end, the differences by index already say so.
  const firstKnown = partsOf(byIndex)[0]?.path[0] as number
  if (firstKnown >= min(actual.length, expected.length)) return undefined

  let isComplete = true
  const compare: Compare = (got, wanted, isThorough) => {
    if (got === wanted && got <= lastKnown) return known.get(got) ?? MATCH
    const outcome = isComplete ? retry(actual[got], expected[wanted], place.at(wanted), isThorough) : undefined
    isComplete &&= outcome !== undefined
    return outcome ?? MISMATCH
  }
  const gaps = gapsBetween(
    actual.length,
    expected.length,
    (got, wanted) => compare(got, wanted, false).status === 'match',
    budget,
  )
  const edits = gaps?.reduce(
    (sum, gap) => sum + max(gap.actualEnd - gap.actualStart, gap.expectedEnd - gap.expectedStart),
    0,
  )
  const hasEveryDifference = (byIndex.count ?? 1) < MAX_KEPT_DIFFERENCES
  if (!gaps || !edits || edits > (hasEveryDifference ? known.size : MAX_KEPT_DIFFERENCES)) return undefined
  if (edits === known.size && actual.length === expected.length) return undefined

  const faults = new Faults()
  for (const gap of gaps) for (const { path, outcome } of partsIn(gap, lists, compare)) faults.add(outcome, path)
  return isComplete && faults.all().status === 'mismatch' ? faults.all() : undefined
}

/**
 * Gives the mismatch of two lists a `refine` function, which works out a better explanation when one is asked for. That
 * explanation lists inserted, missing and changed items, instead of comparing index by index.
 */
export function withAlignment(byIndex: Outcome, lists: Lists, retry: Retry, budget: Budget): Outcome {
  let result: { better: Outcome | undefined } | undefined
  const refine = (): Outcome | undefined => {
    try {
      result ??= { better: aligned(byIndex, lists, retry, budget) }
    } catch {
      // An item can be a getter that throws. The differences are then reported index by index, and that report names
      // the item that threw.
      result = { better: undefined }
    }
    return result.better
  }
  return amended(byIndex, { refine })
}
