import { FORGOTTEN_AWAIT, isForgottenAwait } from '../../compare/slips'
import { defineBuiltIn } from '../../core/definitions/built-in'
import { anySubject } from '../../core/definitions/engine'
import type { Matcher } from '../../core/matcher-types'

/**
 * Matches `true` and nothing else. A truthy value, such as `1`, does not match.
 *
 * @subject Any value. A promise that you forgot to await fails with or without `.not`.
 * @judges a value that is no promise
 * @example
 * expect([1].includes(1)).toBeTrue()
 * @failing
 * expect(1).toBeTrue()
 * // Expected: to be true
 */
export const beTrue: () => Matcher = defineBuiltIn({
  name: 'beTrue',
  args: [],
  prerequisite: anySubject,
  match: (actual) => actual === true || (isForgottenAwait(actual) && FORGOTTEN_AWAIT),
  message: 'be true',
})

/**
 * Matches `false` and nothing else. A falsy value, such as `0`, does not match.
 *
 * @subject Any value. A promise that you forgot to await fails with or without `.not`.
 * @judges a value that is no promise
 * @example
 * expect([1].includes(2)).toBeFalse()
 * @failing
 * expect(0).toBeFalse()
 * // Expected: to be false
 */
export const beFalse: () => Matcher = defineBuiltIn({
  name: 'beFalse',
  args: [],
  prerequisite: anySubject,
  match: (actual) => actual === false || (isForgottenAwait(actual) && FORGOTTEN_AWAIT),
  message: 'be false',
})
