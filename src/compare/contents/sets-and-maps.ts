import { amended, MATCH } from '../../outcome/outcome'
import { inside, judgeParts, type Work } from '../../outcome/work'
import { print } from '../../print/print'
import { isObject, isPropertyKey } from '../../values/guards'
import { allItemsOf } from '../../values/sequence'
import type { Comparer } from '../comparer'
import { matchUnordered } from '../pairing/unordered'
import { entryPlace, type Place } from '../place'
import { missing, unexpected } from '../unequal'

type AnyMap = ReadonlyMap<unknown, unknown>

function pairOff(
  comparer: Comparer,
  items: ArrayLike<unknown>,
  wanted: ArrayLike<unknown>,
  placeOf: (wanted: number) => Place,
): Work {
  // With one item on each side there is nothing to pair. Comparing them directly gives a message with the exact path.
  if (items.length === 1 && wanted.length === 1 && isObject(wanted[0]) && !placeOf(0).isPartial)
    return inside(comparer.compare(items[0], wanted[0], placeOf(0)), [0])
  return matchUnordered(comparer, items, wanted, { placeOf })
}

export function compareSets(
  comparer: Comparer,
  items: ArrayLike<unknown>,
  wanted: ArrayLike<unknown>,
  place: Place,
): Work {
  const inner = place.at(undefined)
  return inner.isIgnored ? MATCH : pairOff(comparer, items, wanted, () => inner)
}

/**
 * Compares two arrays in any order. An index in a path, as in `ignorePaths: ['[0].id']`, refers to the expected array.
 */
export function compareInAnyOrder(
  comparer: Comparer,
  items: ArrayLike<unknown>,
  wanted: ArrayLike<unknown>,
  place: Place,
): Work {
  if (!place.tellsIndexesApart) return compareSets(comparer, items, wanted, place)
  const kept = (list: ArrayLike<unknown>): number[] =>
    Array.from(list, (_, index) => index).filter((index) => !place.at(index).isIgnored)
  const indexes = kept(wanted)
  return pairOff(
    comparer,
    kept(items).map((index) => items[index]),
    indexes.map((index) => wanted[index]),
    (at) => place.at(indexes[at]),
  )
}

function compareAsPairs(comparer: Comparer, actual: AnyMap, expected: AnyMap, place: Place): Work {
  const pairsOf = (map: AnyMap): unknown[][] =>
    Array.from(allItemsOf(map) as ArrayLike<unknown[]>).filter(([key]) => !place.at(key).isIgnored)
  const wanted = pairsOf(expected)
  return pairOff(comparer, pairsOf(actual), wanted, (index) => entryPlace(place.at(wanted[index]?.[0])))
}

export function compareMaps(comparer: Comparer, actual: AnyMap, expected: AnyMap, place: Place): Work {
  const expectedKeys = [...expected.keys()]
  const canLookUp = expectedKeys.every((key) => isPropertyKey(key) && (!comparer.rules.askTesters || actual.has(key)))
  if (!canLookUp) return compareAsPairs(comparer, actual, expected, place)
  const keys = expectedKeys.slice()
  for (const key of actual.keys()) if (!expected.has(key)) keys.push(key)
  return judgeParts({
    count: keys.length,
    isThorough: comparer.isThorough,
    judgeAt(index) {
      const key = keys[index]
      if (place.at(key).isIgnored) return MATCH
      if (index >= expectedKeys.length) return unexpected(actual.get(key))
      return actual.has(key)
        ? comparer.compare(actual.get(key), expected.get(key), place.at(key))
        : amended(missing(expected.get(key)), { owner: actual })
    },
    pathTo: (index) => asPath(keys[index]),
  })
}

export const asPath = (key: unknown): PropertyKey[] => [isPropertyKey(key) ? key : print(key)]
