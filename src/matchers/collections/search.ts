import { type ItemFinder, inLikelyOrder } from '../../compare/candidates/candidates'
import type { Comparer } from '../../compare/comparer'
import { WHOLE } from '../../compare/place'
import { slipAmong } from '../../compare/slips'
import { type Check, judge } from '../../core/check'
import { expectedAs } from '../../core/definitions/phrase'
import { checkFor, comparison, soughtBy } from '../../core/nesting'
import { Matches, matchedAt } from '../../outcome/matches'
import { amended, Faults, type Outcome, partsOf, within } from '../../outcome/outcome'
import { askAgain } from '../../outcome/pauses'
import { currentRun } from '../../outcome/run'
import { mismatch } from '../../outcome/verdict'
import { finish, orThrown, type Steps, type Work } from '../../outcome/work'
import { lookAlikesOf } from '../../print/look-alikes'
import { print } from '../../print/print'
import { linesOf, listSome } from '../../print/strings'
import { listFewDifferences } from '../../report/differences'
import { type NearMiss, nearer } from '../../report/explain/unpaired'
import { max } from '../../runtime/intrinsics'
import type { Items } from '../../values/sequence'

/** Whether some item matches. It reads no further than the first that does. */
export function* findItem(items: Items, check: Check): Steps<Outcome> {
  let unjudged: Faults | undefined
  let closest: NearMiss | undefined
  for (let index = 0; items.has(index); index++) {
    const outcome = yield judge(check, items.read[index])
    if (outcome.status === 'match') return matchedAt(outcome, [index], items.read[index])
    closest = nearer(closest, index, outcome)
    if (outcome.status === 'mismatch') continue
    unjudged ??= new Faults()
    unjudged.add(outcome, [index])
  }
  if (unjudged) return unjudged.none()
  if (items.read.length === 0) return mismatch('it is empty')
  return (
    slipAmong(items.read, soughtBy(check)) ??
    mismatch(() => [
      ...linesOf(
        `no item matches${closest ? `; the closest differs here:\n${listFewDifferences(within(closest.outcome, [closest.item]))}` : ''}`,
      ),
      ...lookAlikesOf(check.literal?.value, Array.prototype.values.call(items.read)),
    ])
  )
}

/** From this many sought values on, the items are indexed. */
const WORTH_INDEXING = 16
/** A longer lazy sequence may have no end, and is read only as far as each search needs. */
const MAX_READ_AHEAD = 500_000
const EXPLAINED = 3

function canIndex(items: Items): boolean {
  try {
    return !items.has(max(items.read.length, MAX_READ_AHEAD))
  } catch {
    // It counts only if a search gets that far.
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
    // Finding the closest item takes a pass over all of them.
    const refine = index && missed++ < EXPLAINED ? () => askAgain(run, search) : undefined
    faults.add(amended(outcome, { refine }), [], () => `looking for ${print(value)}`)
  }
  return matches.explain(faults.all())
}

/** A fault deep inside an item leaves more in common than one in a whole member. */
function distanceOf(outcome: Outcome, weight = 1): number {
  const parts = weight < 1e-9 ? [] : partsOf(outcome)
  if (parts.length === 0) return weight
  let distance = 0
  for (const part of parts) distance += distanceOf(part.outcome, weight / 4 ** part.path.length)
  return distance
}

/** For a message: the index of the first item that matches, or else of the one that differs least. */
export function closestIndex(items: ArrayLike<unknown>, expected: unknown): number | undefined {
  const walk = comparison()
  let closest: number | undefined
  let least = Number.POSITIVE_INFINITY
  for (let index = 0; index < items.length; index++) {
    const outcome = finish(orThrown(() => walk.attempt(items[index], expected, WHOLE, true)))
    if (outcome.status !== 'mismatch') return outcome.status === 'match' ? index : closest
    const distance = distanceOf(outcome)
    if (distance < least) [closest, least] = [index, distance]
  }
  return closest
}

/** What is sought among items, as it reads after a verb. */
export const listSought = (sought: readonly unknown[]): string =>
  listSome(sought, (item) => expectedAs(item, 'an item'))
