import { defineBuiltIn } from '../../core/definitions/built-in'
import { anySubject } from '../../core/definitions/engine'
import type { Matcher } from '../../core/matcher-types'

/**
 * Matches whatever JavaScript takes for true.
 *
 * @valueOnly
 * @example
 * expect(['a', 1]).toAllPass(beTruthy())
 */
export const beTruthy: () => Matcher = defineBuiltIn({
  name: 'beTruthy',
  args: [],
  prerequisite: anySubject,
  match: (actual) => !!actual,
  message: 'be truthy',
})

/**
 * Matches whatever JavaScript takes for false.
 *
 * @valueOnly
 * @example
 * expect(['', 0, null]).toAllPass(beFalsy())
 */
export const beFalsy: () => Matcher = defineBuiltIn({
  name: 'beFalsy',
  args: [],
  prerequisite: anySubject,
  match: (actual) => !actual,
  message: 'be falsy',
})
