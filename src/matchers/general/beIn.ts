import { orSlip, slipAgainst } from '../../compare/slips'
import { aList } from '../../core/arguments'
import { anySubject, defineBuiltIn } from '../../core/built-in'
import type { Expected, Matcher } from '../../core/matcher-types'
import { print } from '../../print/print'
import { Choices } from '../collections/one-of'

/**
 * Matches a value that one of the items matches.
 *
 * @example
 * expect('red').toBeIn(['red', 'green'])
 * expect(7).toBeIn([0, beGreaterThan(5)])
 */
export const beIn: <Subject = unknown>(items: Iterable<Expected<Subject>> & object) => Matcher<Subject> = defineBuiltIn(
  {
    name: 'beIn',
    args: [aList],
    prerequisite: anySubject,
    match: (actual, items) =>
      orSlip(new Choices(items).match(actual), () => items.map((item) => slipAgainst(actual, item)).find(Boolean)),
    message: (items) => `be one of ${print(items)}`,
  },
)
