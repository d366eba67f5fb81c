import { type ItemFinder, inLikelyOrder } from '../../compare/candidates/candidates'
import type { Comparer } from '../../compare/comparer'
import { WHOLE } from '../../compare/place'
import { slipAmong } from '../../compare/slips'
import { type Check, judge } from '../../core/check'
import { expectedAs } from '../../core/definitions/phrase'
import { checkFor, comparison, nesting, soughtBy } from '../../core/nesting'
import { Matches, matchedAt } from '../../outcome/matches'
import { amended, Faults, MATCH, type Outcome, within } from '../../outcome/outcome'
import { askAgain } from '../../outcome/pauses'
import { currentRun } from '../../outcome/run'
import { mismatch } from '../../outcome/verdict'
import { finish, orThrown, type Steps, type Work } from '../../outcome/work'
import { lookAlikesOf } from '../../print/look-alikes'
import { print } from '../../print/print'
import { linesOf, listSome } from '../../print/strings'
import { listFewDifferences } from '../../report/differences'
import type { NearMiss } from '../../report/explain/closest'
import { closestItem, plainValueOf } from '../../report/explain/closest'
import { max, NativeMap } from '../../runtime/intrinsics'
import { indexesOf } from '../../runtime/lists'
import { once } from '../../runtime/once'
import type { Items } from '../../values/sequence'

/** A search keeps the outcomes of this many items. If a failure needs those of later items, it compares them again. */
const KEPT_OUTCOMES = 100

/** Says where the closest item differs, as the end of a sentence. It is '' if no item is close. */
export function describeClosest(closest: NearMiss | undefined): string {
  return closest ? `; the closest differs here:\n${listFewDifferences(within(closest.outcome, [closest.item]))}` : ''
}

/**
 * The outcome when no item matched. `kept` holds, by index, the outcomes that the search saved for finding the closest
 * item.
 */
function noItemMatches(items: ArrayLike<unknown>, check: Check, kept: ReadonlyMap<number, Outcome>): Outcome {
  const run = currentRun()
  const findClosest = once(() => ({
    closest: closestItem({
      items,
      candidates: kept.size < KEPT_OUTCOMES ? [...kept.keys()] : indexesOf(items),
      expected: plainValueOf(check.plainParts?.()),
      nesting,
      compareAt: (index) => kept.get(index) ?? askAgain(run, () => judge(check, items[index])),
    }),
  }))
  return mismatch(() => [
    ...linesOf(`no item matches${describeClosest(findClosest().closest)}`),
    ...lookAlikesOf(check.literal?.value, Array.prototype.values.call(items)),
  ])
}

/** Whether some item matches. It reads no further than the first that does. */
export function* findItem(items: Items, check: Check): Steps<Outcome> {
  let unjudged: Faults | undefined
  const kept = new NativeMap<number, Outcome>()
  for (let index = 0; items.has(index); index++) {
    const outcome = yield judge(check, items.read[index])
    if (outcome.status === 'match') return matchedAt(outcome, [index], items.read[index])
    if (outcome.status === 'mismatch') {
      if (kept.size < KEPT_OUTCOMES && (outcome.parts || outcome.refine)) kept.set(index, outcome)
      continue
    }
    unjudged ??= new Faults()
    unjudged.add(outcome, [index])
  }
  if (unjudged) return unjudged.none()
  if (items.read.length === 0) return mismatch('it is empty')
  return slipAmong(items.read, soughtBy(check)) ?? noItemMatches(items.read, check, kept)
}

/** With this many sought values or more, the items are put in an index. */
const WORTH_INDEXING = 16
/**
 * A generator is read ahead by this many items at most, to index it. A longer one may be endless, and is searched
 * without an index.
 */
const MAX_READ_AHEAD = 500_000
const EXPLAINED = 3

function canIndex(items: Items): boolean {
  try {
    return !items.has(max(items.read.length, MAX_READ_AHEAD))
  } catch {
    // The iterator threw while we read ahead. That matters only if a search gets as far, and it will throw again then.
    return false
  }
}

function* findIndexed(
  walk: Comparer,
  items: ArrayLike<unknown>,
  index: ItemFinder,
  value: unknown,
  check: () => Check,
): Steps<Outcome> {
  let unjudged: Faults | undefined
  for (const candidate of inLikelyOrder(index.shortlistFor(value, WHOLE))) {
    const outcome = yield walk.attempt(items[candidate], value)
    if (outcome.status === 'match') return matchedAt(outcome, [candidate], items[candidate])
    if (outcome.status === 'mismatch') continue
    unjudged ??= new Faults()
    unjudged.add(outcome, [candidate])
  }
  return unjudged?.none() ?? slipAmong(items, soughtBy(check())) ?? mismatch('no item matches')
}

/** How a search compares items with what is sought. */
export interface Equality {
  comparison(): Comparer
  checkFor(expected: unknown): Check
}

/** Whether each of the values is matched by some item. */
export function* findEach(
  items: Items,
  sought: readonly unknown[],
  equality: Equality = { comparison, checkFor },
): Steps {
  const walk = equality.comparison()
  const index =
    sought.length >= WORTH_INDEXING && canIndex(items)
      ? walk.helpers.candidates().amongItems(items.read, { values: sought, place: WHOLE })
      : undefined
  const [faults, matches] = [new Faults(), new Matches()]
  const run = currentRun()
  let missed = 0
  for (const value of sought) {
    const check = (): Check => equality.checkFor(value)
    const search = (): Work => findItem(items, check())
    const outcome = matches.add(yield index ? findIndexed(walk, items.read, index, value, check) : search())
    if (outcome.status === 'match') continue
    // Finding the closest item takes a pass over all the items, so it is done only for the first few missing values.
    const refine = index && missed++ < EXPLAINED ? once(() => askAgain(run, search) ?? outcome) : undefined
    faults.add(amended(outcome, { refine }), [], () => `looking for ${print(value)}`)
  }
  return matches.explain(faults.all())
}

/**
 * Picks the item to show in a failure. That is the first item that matches, wherever it is. If no item matches, it is
 * the closest of the items at index `from` or later.
 */
export function nearestItem(items: ArrayLike<unknown>, expected: unknown, from = 0): NearMiss | undefined {
  const walk = comparison()
  const compareAt = (index: number, isThorough: boolean): Outcome =>
    finish(orThrown(() => walk.attempt(items[index], expected, WHOLE, isThorough)))
  const candidates = indexesOf(items)
  const matching = candidates.find((index) => compareAt(index, false).status === 'match')
  if (matching !== undefined) return { item: matching, outcome: MATCH }
  return closestItem({
    items,
    candidates: candidates.slice(from),
    expected,
    nesting,
    compareAt: (index) => compareAt(index, true),
  })
}

/** The sought values as words that can follow a verb such as "contain". */
export const listSought = (sought: readonly unknown[]): string =>
  listSome(sought, (item) => expectedAs(item, 'an item'))
