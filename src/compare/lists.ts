import { MISMATCH } from '../outcome/outcome'
import { judgeParts, type Work } from '../outcome/work'
import { max } from '../values/intrinsics'
import { type Place, WHOLE } from './place'
import { comparePatternMember } from './records'
import { holeIn, missing, unexpected } from './unequal'
import type { Walk } from './walk'

/** Compares item by item, in order. */
export function compareLists(
  walk: Walk,
  actual: ArrayLike<unknown>,
  expected: ArrayLike<unknown>,
  place: Place = WHOLE,
): Work {
  if (actual.length !== expected.length && !walk.isThorough) return MISMATCH
  const count = max(actual.length, expected.length)
  walk.noteLength(count)
  return judgeParts({
    count,
    isThorough: walk.isThorough,
    judgeAt(index) {
      if (index >= actual.length) return missing(expected[index])
      if (index >= expected.length) return unexpected(actual[index])
      if (walk.rules.isStrict && index in actual !== index in expected) return holeIn(index in expected)
      if (place.isPartial) return comparePatternMember(walk, actual[index], expected[index], index)
      return walk.compare(actual[index], expected[index], place.at(index))
    },
    pathTo: (index) => [index],
  })
}
