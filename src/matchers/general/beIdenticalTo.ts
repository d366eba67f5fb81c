import { orUnawaitedAgainst } from '../../compare/slips'
import { aValue } from '../../core/arguments'
import { defineMatcher } from '../../core/definitions/define'
import { anySubject } from '../../core/definitions/engine'
import type { Matcher } from '../../core/matcher-types'
import { differing } from '../../outcome/outcome'
import { print } from '../../print/print'
import { sameValue } from '../../runtime/intrinsics'

/**
 * Matches the very same value, by `Object.is`.
 *
 * @example
 * const rex = { name: 'Rex' }
 * expect(rex).toBeIdenticalTo(rex)
 * expect(rex).not.toBeIdenticalTo({ name: 'Rex' })
 */
export const beIdenticalTo: (expected: unknown) => Matcher = defineMatcher({
  name: 'beIdenticalTo',
  usesEngine: true,
  args: [(value: unknown) => (typeof value === 'function' ? aValue(value) : value)],
  prerequisite: anySubject,
  match: (actual, expected) =>
    sameValue(actual, expected) || orUnawaitedAgainst(differing(actual, expected), actual, [expected]),
  message: (expected) => `be identical to ${print(expected)}`,
})
