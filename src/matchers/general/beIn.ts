import { orSlip, unawaitedAgainst } from '../../compare/slips'
import { aList } from '../../core/arguments'
import { defineBuiltIn } from '../../core/definitions/built-in'
import { anySubject } from '../../core/definitions/engine'
import { anyValue } from '../../core/definitions/entries'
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
    args: [anyValue],
    prepare: (items: unknown) => [new Choices(aList(items))],
    prerequisite: anySubject,
    judge: (actual, choices) =>
      orSlip(choices.judge(actual), () => unawaitedAgainst(actual, choices.items) ?? choices.slipAgainst(actual)),
    message: ({ items }) => `be one of ${print(items)}`,
  },
)
