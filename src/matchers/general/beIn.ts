import { forgottenAwaitAgainst, orSlip } from '../../compare/slips'
import { aList } from '../../core/arguments'
import { defineBuiltIn } from '../../core/definitions/built-in'
import { anySubject } from '../../core/definitions/engine'
import { anyValue } from '../../core/definitions/entries'
import type { Expected, Matcher } from '../../core/matcher-types'
import { print } from '../../print/print'
import { Choices } from '../collections/one-of'
import { bareValue } from '../common-slips'

/**
 * Matches a value that equals one of the given items.
 *
 * @subject Any value.
 * @param items An array, a Set or another iterable object. Each item is a value or a matcher.
 * @example
 * expect('red').toBeIn(['red', 'green'])
 * expect(7).toBeIn([0, beGreaterThan(5)])
 * @failing
 * expect('blue').toBeIn(['red', 'green'])
 * // Expected: to be one of ['red', 'green']
 */
export const beIn: <Subject = unknown>(items: Iterable<Expected<Subject>> & object) => Matcher<Subject> = defineBuiltIn(
  {
    name: 'beIn',
    args: [anyValue],
    prepare: (items: unknown) => [new Choices(aList(items))],
    prerequisite: anySubject,
    judge: (actual, choices) =>
      orSlip(choices.judge(actual), () => forgottenAwaitAgainst(actual, choices.items) ?? choices.slipAgainst(actual)),
    slips: [bareValue],
    message: ({ items }) => `be one of ${print(items)}`,
  },
)
