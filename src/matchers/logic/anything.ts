import { defineBuiltIn } from '../../core/definitions/built-in'
import { anySubject } from '../../core/definitions/engine'
import type { Matcher } from '../../core/matcher-types'

/**
 * Matches every value. Unlike `expect.anything()`, it also matches `null` and `undefined`. Use it for a part of an
 * expected value that does not matter.
 *
 * @subject Any value.
 * @valueOnly This matcher has no method on `expect(…)`. Import it, and nest it or apply it with `toMeet`.
 * @example
 * expect(null).toMeet(anything())
 * expect([null, 2]).toContainExactly([anything(), 2])
 * @failing
 * expect(undefined).not.toMeet(anything())
 * // Expected: not to be anything
 */
export const anything: () => Matcher = defineBuiltIn({
  name: 'anything',
  args: [],
  prerequisite: anySubject,
  match: () => true,
  message: 'be anything',
})
