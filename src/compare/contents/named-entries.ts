// Compares Headers, URLSearchParams and FormData, which are lists of `[name, value]` pairs.
//
// A path in an option such as `ignorePaths` may refer to a pair by its index or by its name. Both are also used in
// results: the differences that `evaluate` returns have the index in their paths, and a failure message shows the name.

import { amended, Faults, MATCH, type Outcome, type Part } from '../../outcome/outcome'
import { explaining } from '../../outcome/run'
import { mismatch } from '../../outcome/verdict'
import { andThen, finish, type Steps, type Work } from '../../outcome/work'
import { print } from '../../print/print'
import { max, NativeMap, NativeSet } from '../../runtime/intrinsics'
import { appendTo } from '../../runtime/lists'
import type { Comparer } from '../comparer'
import { hasAllowances, type Place, WHOLE } from '../place'
import { missing, unexpected } from '../unequal'
import { compareLists } from './lists'

type Pair = readonly [name: string, value: unknown]

interface NamedEntry {
  readonly pair: Pair
  readonly index: number
}

/** Combines two sets of rules for one position. The result ignores whatever either of them ignores. */
function either(left: Place, right: Place): Place {
  if (left === right) return left
  return {
    isPartial: false,
    isIgnored: left.isIgnored || right.isIgnored,
    ignoresOrder: left.ignoresOrder || right.ignoresOrder,
    tellsIndexesApart: left.tellsIndexesApart || right.tellsIndexesApart,
    leeway: left.leeway,
    dateLeeway: left.dateLeeway,
    at: (key) => either(left.at(key), right.at(key)),
  }
}

const valuePlace = (place: Place, { pair, index }: NamedEntry): Place =>
  either(place.at(index).at(1), place.at(pair[0]))

/**
 * The rules for one `[name, value]` pair. They never set `ignoresOrder`, since the name and the value must not swap.
 */
const pairPlace = (place: Place, entry: NamedEntry): Place => ({
  isPartial: false,
  isIgnored: place.at(entry.index).isIgnored,
  tellsIndexesApart: true,
  at: (half) => (half === 0 ? place.at(entry.index).at(0) : valuePlace(place, entry)),
})

const entriesOf = (pairs: ArrayLike<unknown>, isLeftOut: (entry: NamedEntry) => unknown): NamedEntry[] =>
  Array.from(pairs as ArrayLike<Pair>, (pair, index) => ({ pair, index })).filter((entry) => !isLeftOut(entry))

function groupedByName(entries: readonly NamedEntry[]): Map<string, NamedEntry[]> {
  const groups = new NativeMap<string, NamedEntry[]>()
  for (const entry of entries) appendTo(groups, entry.pair[0], entry)
  return groups
}

/**
 * Compares entries name by name, so that the order of the names does not matter. The values of one name keep their
 * order.
 */
function* compareByName(
  comparer: Comparer,
  pairs: ArrayLike<unknown>,
  wanted: ArrayLike<unknown>,
  place: Place,
): Steps<Outcome> {
  const isIgnored = ({ pair, index }: NamedEntry): unknown => place.at(pair[0]).isIgnored || place.at(index).isIgnored
  const [actual, expected] = [groupedByName(entriesOf(pairs, isIgnored)), groupedByName(entriesOf(wanted, isIgnored))]
  const faults = new Faults()
  const named: Part[] = []
  for (const name of new NativeSet([...expected.keys(), ...actual.keys()])) {
    const [got, asked] = [actual.get(name) ?? [], expected.get(name) ?? []]
    const count = max(got.length, asked.length)
    for (let nth = 0; nth < count; nth++) {
      const [left, right] = [got[nth], asked[nth]]
      const outcome =
        left && right
          ? yield comparer.compare(left.pair[1], right.pair[1], valuePlace(place, right))
          : left
            ? unexpected(left.pair[1])
            : missing(right?.pair[1])
      if (outcome.status === 'match') continue
      if (left && right) faults.add(outcome, [left.index, 1])
      else
        faults.add(left ? unexpected(left.pair) : missing(right?.pair, pairs.length), [
          (left ?? right)?.index as number,
        ])
      named.push({ path: count > 1 ? [name, nth] : [name], isEntry: true, outcome })
    }
  }
  const outcome = faults.all()
  return outcome === MATCH ? outcome : amended(outcome, { asShown: () => ({ ...outcome, parts: named }) })
}

function compareInOrder(comparer: Comparer, pairs: ArrayLike<unknown>, wanted: ArrayLike<unknown>, place: Place): Work {
  if (!hasAllowances(place)) return compareLists(comparer, pairs, wanted, place)
  const isIgnored = ({ pair }: NamedEntry): unknown => place.at(pair[0]).isIgnored
  const [actual, expected] = [entriesOf(pairs, isIgnored), entriesOf(wanted, isIgnored)]
  const at = (position: unknown): Place => {
    const entry = expected[position as number] ?? actual[position as number]
    return entry ? pairPlace(place, entry) : WHOLE
  }
  const halves = (entries: NamedEntry[]): Pair[] => entries.map(({ pair }) => pair)
  return compareLists(comparer, halves(actual), halves(expected), {
    isPartial: false,
    tellsIndexesApart: place.tellsIndexesApart,
    at,
  })
}

function inAnotherOrder(pairs: ArrayLike<unknown>, wanted: ArrayLike<unknown>): Outcome {
  const names = (list: ArrayLike<unknown>): string => print(Array.from(list as ArrayLike<Pair>, ([name]) => name))
  return mismatch(
    () =>
      `it has the same entries in another order: expected ${names(wanted)}, got ${names(pairs)}; ignoreOrder lets that pass`,
  )
}

/** For each name listed in `ignoreOrder`, sorts its values. Other entries stay where they are. */
function withSortedValues(given: ArrayLike<unknown>, place: Place): ArrayLike<unknown> {
  // `ignoreOrder: true` lets the names come in any order, and keeps the order among the values of one name.
  if (!hasAllowances(place) || place.at(undefined).ignoresOrder) return given
  const pairs = Array.from(given as ArrayLike<Pair>)
  for (const entries of groupedByName(entriesOf(pairs, ({ pair }) => !place.at(pair[0]).ignoresOrder)).values()) {
    const values = entries.map(({ pair }) => pair[1]).sort()
    for (const [nth, { pair, index }] of entries.entries()) pairs[index] = [pair[0], values[nth]]
  }
  return pairs
}

export function compareNamedEntries(
  comparer: Comparer,
  actual: ArrayLike<unknown>,
  expected: ArrayLike<unknown>,
  place: Place,
): Work {
  const [pairs, wanted] = [withSortedValues(actual, place), withSortedValues(expected, place)]
  if (place.ignoresOrder) return compareByName(comparer, pairs, wanted, place)
  return andThen(compareInOrder(comparer, pairs, wanted, place), (outcome) => {
    if (outcome.status !== 'mismatch' || !comparer.isThorough) return outcome
    const resume = comparer.bookmark()
    const asShown = (): Outcome => {
      const byName = explaining(() => finish(compareByName(resume(true), pairs, wanted, place)))
      return byName.asShown?.() ?? inAnotherOrder(pairs, wanted)
    }
    return amended(outcome, { asShown })
  })
}
