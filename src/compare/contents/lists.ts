import { MATCH, MISMATCH, partsOf } from '../../outcome/outcome'
import { andThen, judgeParts, type Work } from '../../outcome/work'
import { withAlignment } from '../../report/explain/alignment'
import { max } from '../../runtime/intrinsics'
import { hasIdentity } from '../../values/guards'
import { hasAllowances, type Place, WHOLE } from '../place'
import { holeIn, missing, unexpected } from '../unequal'
import type { Walk } from '../walk'
import { comparePatternMember } from './records'

/** Compares item by item, in order. */
export function compareLists(
  walk: Walk,
  actual: ArrayLike<unknown>,
  expected: ArrayLike<unknown>,
  place: Place = WHOLE,
): Work {
  if (actual.length !== expected.length && !walk.isThorough && !hasAllowances(place)) return MISMATCH
  const count = max(actual.length, expected.length)
  walk.noteLength(count)
  let mayHaveMore = false
  const work = judgeParts({
    count,
    isThorough: walk.isThorough,
    judgeAt(index, isFull) {
      if (place.at(index).isIgnored) return MATCH
      if (index >= actual.length) return missing(expected[index], actual.length)
      if (index >= expected.length) return unexpected(actual[index])
      if (walk.rules.isStrict && index in actual !== index in expected) return holeIn(index in expected)
      if (isFull) {
        mayHaveMore ||= hasIdentity(expected[index])
        return walk.attempt(actual[index], expected[index], place.at(index))
      }
      if (place.isPartial) return comparePatternMember(walk, actual[index], expected[index], index)
      return walk.compare(actual[index], expected[index], place.at(index))
    },
    pathTo: (index) => [index],
  })
  if (work === MATCH || !walk.isThorough) return work
  return andThen(work, (outcome) => {
    // A list that differs in one item has nothing to gain.
    const isWorthAligning = outcome.status === 'mismatch' && partsOf(outcome).length > 1 && !place.tellsIndexesApart
    return isWorthAligning
      ? withAlignment(mayHaveMore ? { ...outcome, mayHaveMore } : outcome, walk, { actual, expected, place })
      : outcome
  })
}
