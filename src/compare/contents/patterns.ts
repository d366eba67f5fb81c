// Compares an object with a pattern, as in `haveProperties({ id: 1 })`. Only the properties that the pattern lists are
// checked.

import { MATCH } from '../../outcome/outcome'
import { judgeParts, type Work } from '../../outcome/work'
import { isArray } from '../../runtime/intrinsics'
import { elementKeysOf, isReactElement } from '../../values/dom'
import { hasIdentity, isNativePromise, type Members } from '../../values/guards'
import { hasEntries } from '../../values/kinds'
import { keysOf, pathKey } from '../../values/members'
import { entryKeyIn } from '../../values/paths/look-up'
import type { Comparer } from '../comparer'
import { type LikelyIntent, orLikelyIntent } from '../likely-intent'
import { PARTIAL, type Place } from '../place'
import { FORGOTTEN_AWAIT, orSlip } from '../slips'

/**
 * Compares one property of a pattern. If it does not match, and the expected value is a likely mistake in the test, the
 * outcome is invalid instead of a mismatch. Examples are a bare RegExp against a string, and an inline function that
 * was meant to be called.
 */
export function comparePatternMember(
  comparer: Comparer,
  actual: unknown,
  expected: unknown,
  key: PropertyKey,
  place: Place = PARTIAL,
): Work {
  const work = comparer.compare(actual, expected, place)
  return hasIdentity(expected) ? orSlip(work, () => comparer.rules.nesting.slipOfMember(actual, expected, key)) : work
}

/** Compares the properties with these keys. On the subject, a property may also be inherited or be a getter. */
export function compareListed(
  comparer: Comparer,
  actual: Members,
  pattern: Members,
  keys: readonly PropertyKey[],
  place: Place,
): Work {
  return judgeParts({
    count: keys.length,
    isThorough: comparer.isThorough,
    judgeAt(index) {
      const key = keys[index] as PropertyKey
      if (key in actual) return comparePatternMember(comparer, actual[key], pattern[key], key, place.at(key))
      return isNativePromise(actual) ? FORGOTTEN_AWAIT : comparer.rules.nesting.judgeMissing(pattern[key], actual, key)
    },
    pathTo: (index) => [pathKey(actual, keys[index] as PropertyKey)],
  })
}

const patternKeysOf = (pattern: Members): PropertyKey[] => (isReactElement(pattern) ? elementKeysOf : keysOf)(pattern)

export function comparePattern(comparer: Comparer, actual: Members, pattern: Members, place: Place): Work {
  const keys = patternKeysOf(pattern)
  const work = compareListed(comparer, actual, pattern, keys, place)
  if (work === MATCH || !comparer.namesMembers) return work
  const matchesPattern = (other: unknown): Work => comparer.attempt(other, pattern, place)
  return orLikelyIntent(work, () => likelyIntentOfPattern(actual, keys, (key) => key in actual, matchesPattern))
}

const USE_ENTRIES = 'its entries match the pattern, and they are no members; use haveEntries'
const USE_CONTAIN =
  'an item matches the pattern, and the array itself has no such member; use contain(haveProperties(…))'

/**
 * Copies the entries with these keys from a Map or the like into a plain object. A key with no entry is read as a
 * property.
 */
function entriesAsMembers(owner: Members & ReadonlyMap<unknown, unknown>, keys: readonly PropertyKey[]): Members {
  const members = keys.flatMap((key) => {
    const entryKey = entryKeyIn(owner, key)
    return entryKey !== undefined ? [[key, owner.get(entryKey)]] : key in owner ? [[key, owner[key]]] : []
  })
  return Object.fromEntries(members)
}

/**
 * What a test probably meant by giving a pattern for a Map or an array: the Map's entries, or one of the array's items.
 */
export function likelyIntentOfPattern(
  actual: Members,
  keys: readonly PropertyKey[],
  hasKey: (key: PropertyKey) => boolean,
  matchesPattern: (other: unknown) => Work,
): LikelyIntent | undefined {
  if (hasEntries(actual))
    return { candidates: [entriesAsMembers(actual, keys)], test: matchesPattern, advice: USE_ENTRIES }
  return isArray(actual) && !keys.some(hasKey)
    ? { candidates: actual, test: matchesPattern, advice: USE_CONTAIN }
    : undefined
}
