import { MAX_PAIR_COMPARISONS } from '../../outcome/limits'
import { MAX_SHOWN, Matches } from '../../outcome/matches'
import { Faults, MATCH, MISMATCH, type Outcome, threw } from '../../outcome/outcome'
import { mismatch } from '../../outcome/verdict'
import { andThen, type Steps, type Work } from '../../outcome/work'
import { plural } from '../../print/strings'
import { NativeMap, sameValue } from '../../runtime/intrinsics'
import { limitOf } from '../../values/limit-error'
import type { Group, ItemFinder, Shortlist } from '../candidates/candidates'
import type { Comparer } from '../comparer'
import { type Place, WHOLE } from '../place'
import { type Graph, type Pairing, pairUp, REPORT_BUDGET } from './pairing'

export interface UnorderedOptions {
  /** Whether the subject may have items that no wanted value matches. */
  readonly allowsExtra?: boolean
  placeOf?(wanted: number): Place
}

/**
 * With up to this many pairs, each outcome is cached, so that nested lists are not compared again and again. With more,
 * most pairs have at most their verdict cached.
 */
const KEPT_OUTCOMES = 10_000
const [UNKNOWN, MATCHED, MISMATCHED] = [0, 1, 2]

class ValueGraph implements Graph {
  readonly wantedCount: number
  readonly itemCount: number
  private readonly finder: ItemFinder
  /**
   * Caches the candidate items of a wanted value, once they are asked for. Most wanted values never need them, because
   * each is paired at once with the one item that is nearly sure to match it.
   */
  private readonly groups = new NativeMap<number, Group>()
  /**
   * 1 for each wanted value for which hashing cannot narrow down the items, such as a matcher with no plain values
   * inside. Its verdicts are cached, so it is compared with each item only once.
   */
  private readonly hasNoFilter: Uint8Array
  /**
   * 1 for each wanted value that has exactly one item which is nearly sure to match it. If the lists are short and the
   * comparison is to find every difference, those two are compared without stopping at the first difference. A failure
   * message would show their differences.
   */
  private readonly hasFavourite: Uint8Array
  private readonly outcomes = new NativeMap<number, Outcome>()
  private statuses?: Uint8Array

  constructor(
    private readonly comparer: Comparer,
    private readonly items: ArrayLike<unknown>,
    private readonly wanted: ArrayLike<unknown>,
    private readonly placeOf: (wanted: number) => Place,
  ) {
    this.wantedCount = wanted.length
    this.itemCount = items.length
    const place = placeOf(0)
    const hasOnePlace = (): boolean => Array.prototype.every.call(wanted, (_, index) => placeOf(index) === place)
    this.finder = comparer.helpers.candidates().amongItems(items, hasOnePlace() ? { values: wanted, place } : undefined)
    this.hasNoFilter = new Uint8Array(wanted.length)
    this.hasFavourite = new Uint8Array(wanted.length)
  }

  // The value is hashed here, just before it is compared, so that it is still in the processor's cache.
  likely(wanted: number): Group | undefined {
    const { likely } = this.shortlistFor(wanted)
    if (!likely) this.hasNoFilter[wanted] = 1
    else if (likely.length === 1) this.hasFavourite[wanted] = 1
    return likely
  }

  candidates(wanted: number): Group {
    if (!this.groups.has(wanted)) this.groups.set(wanted, this.shortlistFor(wanted).candidates())
    return this.groups.get(wanted) as Group
  }

  private shortlistFor(wanted: number): Shortlist {
    return this.finder.shortlistFor(this.wanted[wanted], this.placeOf(wanted))
  }

  twinKey(wanted: number): unknown {
    // The keys go into a Set, which treats -0 as 0. Our equality does not, so -0 gets a key of its own.
    return sameValue(this.wanted[wanted], -0) ? this : this.wanted[wanted]
  }

  test(wanted: number, item: number): Work {
    const pairs = this.wantedCount * this.itemCount
    const pair = wanted * this.itemCount + item
    const status = this.statuses?.[pair] ?? UNKNOWN
    if (status !== UNKNOWN) return status === MATCHED ? MATCH : MISMATCH
    const known = this.outcomes.size > 0 ? this.outcomes.get(pair) : undefined
    if (known) return known
    const hasNoFilter = this.hasNoFilter[wanted] === 1
    const isThorough =
      pairs <= KEPT_OUTCOMES && (hasNoFilter || this.hasFavourite[wanted] === 1) && this.comparer.isThorough
    const work = this.comparer.attempt(this.items[item], this.wanted[wanted], this.placeOf(wanted), isThorough)
    const keepsStatus = pairs <= KEPT_OUTCOMES || (hasNoFilter && pairs <= MAX_PAIR_COMPARISONS)
    if (work === MATCH && !keepsStatus) return work
    return andThen(work, (outcome) => {
      // An outcome is whole if no part of the two values was skipped. A comparison that is not thorough stops early
      // only at a mismatch, so an invalid outcome from it is whole too.
      const isWhole = isThorough || outcome.status === 'invalid'
      if (isWhole && this.outcomes.size < KEPT_OUTCOMES) this.outcomes.set(pair, outcome)
      else if (keepsStatus && outcome.status !== 'invalid') {
        this.statuses ??= new Uint8Array(pairs)
        this.statuses[pair] = outcome.status === 'match' ? MATCHED : MISMATCHED
      }
      return outcome
    })
  }

  readonly known = (wanted: number, item: number): Outcome | undefined =>
    this.outcomes.get(wanted * this.itemCount + item)
}

/** A match that shows which of the items were the wanted ones. */
function pairedItems(items: ArrayLike<unknown>, { itemOf }: Pairing): Outcome {
  const matches = new Matches()
  for (const item of itemOf.subarray(0, MAX_SHOWN)) matches.addAt(MATCH, [item], items[item])
  return matches.explain(MATCH)
}

function* unjudgedPairs(graph: ValueGraph, { itemOf }: Pairing): Steps {
  const faults = new Faults()
  for (const [wanted, item] of itemOf.entries()) faults.add(yield graph.test(wanted, item), [item])
  return { ...faults.none(), status: 'invalid' }
}

/** Matches items to wanted values one to one, in any order. */
export function* matchUnordered(
  comparer: Comparer,
  items: ArrayLike<unknown>,
  wanted: ArrayLike<unknown>,
  { allowsExtra = false, placeOf = () => WHOLE }: UnorderedOptions = {},
): Steps {
  const countsFit = allowsExtra ? items.length >= wanted.length : items.length === wanted.length
  if (!countsFit && !comparer.isThorough) return MISMATCH
  comparer.noteLength(items.length)
  const graph = new ValueGraph(comparer, items, wanted, placeOf)
  let pairing: Pairing
  try {
    pairing = yield* pairUp(graph, countsFit ? MAX_PAIR_COMPARISONS : REPORT_BUDGET, comparer.isThorough)
  } catch (thrown) {
    if (countsFit || !limitOf(thrown)) return threw(thrown)
    return mismatch(() => `it has ${plural(items.length, 'item')}, against ${plural(wanted.length, 'expected item')}`)
  }
  if (countsFit && pairing.status === 'match') return allowsExtra ? pairedItems(items, pairing) : MATCH
  if (countsFit && pairing.status === 'invalid') return unjudgedPairs(graph, pairing)
  return comparer.isThorough
    ? comparer.helpers
        .explainer()
        .unpaired(
          { items, wanted, pairing, allowsExtra, nesting: comparer.rules.nesting, placeOf, known: graph.known },
          comparer,
        )
    : MISMATCH
}
