import { MATCH, MISMATCH, partsOf } from '../../outcome/outcome'
import { andThen, judgeParts, type Work } from '../../outcome/work'
import { isView, max, NativeSet, sameValue } from '../../runtime/intrinsics'
import { hasIdentity, isOptional } from '../../values/guards'
import { filledIndexesOf } from '../../values/members'
import type { Comparer } from '../comparer'
import { hasAllowances, type Place, WHOLE } from '../place'
import { holeIn, missing, unexpected } from '../unequal'
import { comparePatternMember } from './patterns'

/** A quick test for two equal typed arrays. Their items are plain numbers, so they need no deep comparison. */
function areSameElements(actual: ArrayLike<unknown>, expected: ArrayLike<unknown>): boolean {
  if (!isView(expected) || actual.length !== expected.length) return false
  for (let index = 0; index < expected.length; index++) if (!sameValue(actual[index], expected[index])) return false
  return true
}

/** For two sparse arrays of one length: the indexes at which either has an item. A hole equals a hole. */
function indexesToCompare(actual: ArrayLike<unknown>, expected: ArrayLike<unknown>): number[] | undefined {
  const filled = actual.length === expected.length ? filledIndexesOf(expected) : undefined
  const others = filled && filledIndexesOf(actual)
  return others && [...new NativeSet([...filled, ...others])].sort((left, right) => left - right)
}

/** Compares item by item, in order. */
export function compareLists(
  comparer: Comparer,
  actual: ArrayLike<unknown>,
  expected: ArrayLike<unknown>,
  place: Place = WHOLE,
): Work {
  const canStop = !comparer.isThorough && !hasAllowances(place)
  if (actual.length !== expected.length && canStop && !isOptional(expected[actual.length])) return MISMATCH
  const filled = indexesToCompare(actual, expected)
  const count = filled?.length ?? max(actual.length, expected.length)
  comparer.noteLength(count)
  if (!comparer.rules.askTesters && areSameElements(actual, expected)) return MATCH
  const floats = isView(expected) ? place.leeway?.forItemsOf(actual, expected) : undefined
  let mayHaveMore = false
  const work = judgeParts({
    count,
    isThorough: comparer.isThorough,
    judgeAt(step, isFull) {
      const index = filled?.[step] ?? step
      if (place.at(index).isIgnored) return MATCH
      if (index >= actual.length) return missing(expected[index], actual.length, place)
      if (index >= expected.length) return unexpected(actual[index])
      if (comparer.rules.isStrict && index in actual !== index in expected) return holeIn(index in expected)
      if (floats && typeof expected[index] === 'number') return floats.judge(actual[index], expected[index])
      if (isFull) {
        mayHaveMore ||= hasIdentity(expected[index])
        return comparer.attempt(actual[index], expected[index], place.at(index))
      }
      if (place.isPartial) return comparePatternMember(comparer, actual[index], expected[index], index, place.at(index))
      return comparer.compare(actual[index], expected[index], place.at(index))
    },
    pathTo: (step) => [filled?.[step] ?? step],
  })
  if (work === MATCH || !comparer.isThorough || filled) return work
  return andThen(work, (outcome) => {
    // Decide whether the message should look for items that were inserted or dropped. If only one index differs, that
    // search could not give a shorter explanation.
    const parts = partsOf(outcome)
    // In data with cycles, every item may lead to the same wrong value, so one fault can make all the items differ. If
    // the lengths are also equal, it is unlikely that an item was inserted.
    const isOneFault = actual.length === expected.length && parts[0]?.outcome.isInGraph === true
    const isWorthAligning = outcome.status === 'mismatch' && parts.length > 1 && !place.tellsIndexesApart && !isOneFault
    return isWorthAligning
      ? comparer.helpers
          .explainer()
          .lists(mayHaveMore ? { ...outcome, mayHaveMore } : outcome, { actual, expected, place }, comparer)
      : outcome
  })
}
