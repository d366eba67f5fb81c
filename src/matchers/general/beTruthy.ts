import { anySubject, defineBuiltIn } from '../../core/definitions/built-in'
import type { Matcher } from '../../core/matcher-types'

/**
 * Matches whatever JavaScript takes for true.
 *
 * @example
 * expect(['a', 1]).toAllPass(beTruthy())
 */
export const beTruthy: () => Matcher = defineBuiltIn({
  name: 'beTruthy',
  valueOnly: true,
  args: [],
  prerequisite: anySubject,
  match: (actual) => !!actual,
  message: 'be truthy',
})

/**
 * Matches whatever JavaScript takes for false.
 *
 * @example
 * expect(['', 0, null]).toAllPass(beFalsy())
 */
export const beFalsy: () => Matcher = defineBuiltIn({
  name: 'beFalsy',
  valueOnly: true,
  args: [],
  prerequisite: anySubject,
  match: (actual) => !actual,
  message: 'be falsy',
})
