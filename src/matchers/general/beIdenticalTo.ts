import { forgottenAwaitAgainst } from '../../compare/slips'
import { aValue, entry } from '../../core/arguments'
import { defineBuiltIn } from '../../core/definitions/built-in'
import { anySubject } from '../../core/definitions/engine'
import type { Matcher } from '../../core/matcher-types'
import { differing } from '../../outcome/outcome'
import { asVerdict } from '../../outcome/verdict'
import { print } from '../../print/print'
import { sameValue } from '../../runtime/intrinsics'

/**
 * Matches the very same value, as `Object.is` and `toBe` do. Nest it in another matcher where an equal copy must not
 * pass.
 *
 * @subject Any value.
 * @param expected The value itself. A matcher that you give here is not applied. The subject would have to be that very
 * matcher object.
 * @example
 * const rex = { name: 'Rex' }
 * expect(rex).toBeIdenticalTo(rex)
 * expect({ dog: rex }).toHaveProperties({ dog: beIdenticalTo(rex) })
 * @failing
 * expect({ name: 'Rex' }).toBeIdenticalTo({ name: 'Rex' })
 * // Expected: to be identical to { name: 'Rex' }
 * // But:      both print as { name: 'Rex' }, but they are two separate values
 */
export const beIdenticalTo: (expected: unknown) => Matcher = defineBuiltIn({
  name: 'beIdenticalTo',
  args: [entry((value) => (typeof value === 'function' ? aValue(value) : value))],
  prerequisite: anySubject,
  match: (actual: unknown, expected: unknown) =>
    sameValue(actual, expected) ||
    (forgottenAwaitAgainst(actual, [expected]) ?? asVerdict(differing(actual, expected))),
  message: (expected) => `be identical to ${print(expected)}`,
})
