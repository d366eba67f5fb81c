import { aValue } from '../../core/arguments'
import { anySubject, defineBuiltIn } from '../../core/built-in'
import type { Matcher } from '../../core/matcher-types'
import { mismatched } from '../../outcome/outcome'
import { hiddenDifference } from '../../print/contrast'
import { print } from '../../print/print'
import { sameValue } from '../../values/intrinsics'

/**
 * Matches the very same value, by `Object.is`.
 *
 * @example
 * const rex = { name: 'Rex' }
 * expect(rex).toBeIdenticalTo(rex)
 * expect(rex).not.toBeIdenticalTo({ name: 'Rex' })
 */
export const beIdenticalTo: (expected: unknown) => Matcher = defineBuiltIn({
  name: 'beIdenticalTo',
  args: [(value: unknown) => (typeof value === 'function' ? aValue(value) : value)],
  prerequisite: anySubject,
  match: (actual, expected) => sameValue(actual, expected) || mismatched(() => hiddenDifference(actual, expected)),
  message: (expected) => `be identical to ${print(expected)}`,
})
