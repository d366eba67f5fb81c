import { unawaitedAgainst } from '../../compare/slips'
import { aValue, entry } from '../../core/arguments'
import { defineBuiltIn } from '../../core/definitions/built-in'
import { anySubject } from '../../core/definitions/engine'
import type { Matcher } from '../../core/matcher-types'
import { differing } from '../../outcome/outcome'
import { asVerdict } from '../../outcome/verdict'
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
export const beIdenticalTo: (expected: unknown) => Matcher = defineBuiltIn({
  name: 'beIdenticalTo',
  args: [entry((value) => (typeof value === 'function' ? aValue(value) : value))],
  prerequisite: anySubject,
  match: (actual: unknown, expected: unknown) =>
    sameValue(actual, expected) || (unawaitedAgainst(actual, [expected]) ?? asVerdict(differing(actual, expected))),
  message: (expected) => `be identical to ${print(expected)}`,
})
