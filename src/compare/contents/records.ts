import { amended, MATCH, type Outcome } from '../../outcome/outcome'
import { andThen, judgeParts, type Work } from '../../outcome/work'
import { NativeSet } from '../../runtime/intrinsics'
import type { Members } from '../../values/guards'
import type { Comparer } from '../comparer'
import type { Place } from '../place'
import { missing, unexpected } from '../unequal'

type Keys = readonly PropertyKey[]

function areSameKeys(left: Keys, right: Keys): boolean {
  if (left.length !== right.length) return false
  for (let index = 0; index < left.length; index++) if (left[index] !== right[index]) return false
  return true
}

function compareAbsent(comparer: Comparer, owner: Members, expected: unknown, place: Place): Work {
  const absent = (): Outcome => amended(missing(expected), { owner })
  if (comparer.rules.isStrict) return absent()
  return andThen(comparer.compare(undefined, expected, place), (outcome) =>
    outcome.status === 'mismatch' ? absent() : outcome,
  )
}

/** Compares two objects member by member. The expected keys come first, and then those that only the subject has. */
export function compareMembers(
  comparer: Comparer,
  actual: Members,
  expected: Members,
  actualKeys: Keys,
  expectedKeys: Keys,
  place: Place,
): Work {
  if (actualKeys.length + expectedKeys.length === 0) return MATCH
  const present = areSameKeys(actualKeys, expectedKeys) ? undefined : new NativeSet(actualKeys)
  const keys = present ? [...new NativeSet([...expectedKeys, ...actualKeys])] : expectedKeys
  return judgeParts({
    count: keys.length,
    isThorough: comparer.isThorough,
    judgeAt(index) {
      const key = keys[index] as PropertyKey
      const inner = place.at(key)
      if (inner.isIgnored) return MATCH
      if (index >= expectedKeys.length) {
        const surplus = actual[key]
        return surplus === undefined && !comparer.rules.isStrict ? MATCH : unexpected(surplus)
      }
      if (present && !present.has(key)) return compareAbsent(comparer, actual, expected[key], inner)
      return comparer.compare(actual[key], expected[key], inner)
    },
    pathTo: (index) => [keys[index] as PropertyKey],
  })
}
