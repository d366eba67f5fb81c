import { judgeParts, type Work } from '../outcome/work'
import { print } from '../print/print'
import { isObject, isPropertyKey } from '../values/guards'
import { allItemsOf } from '../values/sequence'
import { matchUnordered } from './any-order/unordered'
import { compareLists } from './lists'
import type { Place } from './place'
import { missing, unexpected } from './unequal'
import type { Walk } from './walk'

type AnyMap = ReadonlyMap<unknown, unknown>

export function compareSets(walk: Walk, items: ArrayLike<unknown>, wanted: ArrayLike<unknown>, place: Place): Work {
  // One object against one needs no pairing, and keeps its paths.
  if (items.length === 1 && wanted.length === 1 && isObject(wanted[0])) return compareLists(walk, items, wanted, place)
  return matchUnordered(walk, items, wanted, { placeOf: () => place.at(undefined) })
}

export function compareMaps(walk: Walk, actual: AnyMap, expected: AnyMap, place: Place): Work {
  const expectedKeys = [...expected.keys()]
  const canLookUp = expectedKeys.every((key) => isPropertyKey(key) && (!walk.rules.askTesters || actual.has(key)))
  if (!canLookUp) return compareSets(walk, allItemsOf(actual), allItemsOf(expected), place)
  const keys = [...expectedKeys, ...[...actual.keys()].filter((key) => !expected.has(key))]
  return judgeParts({
    count: keys.length,
    isThorough: walk.isThorough,
    judgeAt(index) {
      const key = keys[index]
      if (index >= expectedKeys.length) return unexpected(actual.get(key))
      return actual.has(key)
        ? walk.compare(actual.get(key), expected.get(key), place.at(key))
        : missing(expected.get(key))
    },
    pathTo: (index) => asPath(keys[index]),
  })
}

export const asPath = (key: unknown): PropertyKey[] => [isPropertyKey(key) ? key : print(key)]
