import { isUnawaited, UNAWAITED } from '../../compare/slips'
import { defineBuiltIn } from '../../core/definitions/built-in'
import { anySubject } from '../../core/definitions/engine'
import type { Matcher } from '../../core/matcher-types'

/**
 * Matches `true` and nothing else.
 *
 * @example
 * expect([1].includes(1)).toBeTrue()
 */
export const beTrue: () => Matcher = defineBuiltIn({
  name: 'beTrue',
  args: [],
  prerequisite: anySubject,
  match: (actual) => actual === true || (isUnawaited(actual) && UNAWAITED),
  message: 'be true',
})

/**
 * Matches `false` and nothing else.
 *
 * @example
 * expect(0).not.toBeFalse()
 */
export const beFalse: () => Matcher = defineBuiltIn({
  name: 'beFalse',
  args: [],
  prerequisite: anySubject,
  match: (actual) => actual === false || (isUnawaited(actual) && UNAWAITED),
  message: 'be false',
})
