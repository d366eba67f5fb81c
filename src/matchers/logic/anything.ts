import { defineBuiltIn } from '../../core/definitions/built-in'
import { anySubject } from '../../core/definitions/engine'
import type { Matcher } from '../../core/matcher-types'

/**
 * Matches every value, `null` and `undefined` included.
 *
 * @valueOnly
 * @example
 * expect([null, 2]).toContainExactly([anything(), 2])
 */
export const anything: () => Matcher = defineBuiltIn({
  name: 'anything',
  args: [],
  prerequisite: anySubject,
  match: () => true,
  message: 'be anything',
})
