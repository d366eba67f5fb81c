import { anySubject, defineBuiltIn } from '../../core/definitions/built-in'
import type { Matcher } from '../../core/matcher-types'

/**
 * Matches every value, `null` and `undefined` included.
 *
 * @example
 * expect([null, 2]).toContainExactly([anything(), 2])
 */
export const anything: () => Matcher = defineBuiltIn({
  name: 'anything',
  valueOnly: true,
  args: [],
  prerequisite: anySubject,
  match: () => true,
  message: 'be anything',
})
