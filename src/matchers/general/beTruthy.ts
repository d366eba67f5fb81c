import { defineBuiltIn } from '../../core/definitions/built-in'
import { anySubject } from '../../core/definitions/engine'
import type { Matcher } from '../../core/matcher-types'

/**
 * Matches a value that an `if` takes for true. It is the runner's `toBeTruthy`, as a matcher that you can nest. A
 * promise is always truthy, so await it first.
 *
 * @subject Any value.
 * @valueOnly This matcher has no method on `expect(…)`. Import it, and nest it or apply it with `toMeet`.
 * @example
 * expect('Rex').toMeet(beTruthy())
 * expect(['a', 1]).toAllPass(beTruthy())
 * @failing
 * expect('').toMeet(beTruthy())
 * // Expected: to be truthy
 */
export const beTruthy: () => Matcher = defineBuiltIn({
  name: 'beTruthy',
  args: [],
  prerequisite: anySubject,
  match: (actual) => !!actual,
  message: 'be truthy',
})

/**
 * Matches a value that an `if` takes for false. It is the runner's `toBeFalsy`, as a matcher that you can nest. A
 * promise is never falsy, so await it first.
 *
 * @subject Any value.
 * @judges a value that is no promise
 * @valueOnly This matcher has no method on `expect(…)`. Import it, and nest it or apply it with `toMeet`.
 * @example
 * expect('').toMeet(beFalsy())
 * expect([0, null]).toAllPass(beFalsy())
 * @failing
 * expect('0').toMeet(beFalsy())
 * // Expected: to be falsy
 */
export const beFalsy: () => Matcher = defineBuiltIn({
  name: 'beFalsy',
  args: [],
  prerequisite: anySubject,
  match: (actual) => !actual,
  message: 'be falsy',
})
