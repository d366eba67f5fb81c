import { matchUnordered } from '../../compare/pairing/unordered'
import { aList } from '../../core/arguments'
import { defineBuiltIn } from '../../core/definitions/built-in'
import { anyValue } from '../../core/definitions/entries'
import type { ItemList, Matcher } from '../../core/matcher-types'
import { plural } from '../../print/strings'
import { againstList, aSequence, describeItems } from './sequence-subject'

/**
 * Matches a sequence of those items and no others, one to one, in any order. Overlapping matchers are paired by
 * maximum matching. The failure lists what is missing, what is extra, and where a near miss differs.
 *
 * @example
 * expect([1, 2]).toContainExactlyInAnyOrder([expect.any(Number), 1])
 */
export const containExactlyInAnyOrder: <Subject = unknown>(items: ItemList<Subject>) => Matcher<Subject> =
  defineBuiltIn({
    name: 'containExactlyInAnyOrder',
    args: [anyValue],
    prepare: (items: unknown) => [aList(items)],
    prerequisite: aSequence,
    judge: (actual, expected) => againstList(actual, expected, matchUnordered),
    message: (expected) => `contain exactly ${describeItems(expected)} in any order`,
    headline: (expected) => `contain exactly the ${plural(expected.length, 'given item')} in any order`,
  })

/**
 * Matches a sequence with at least those items, one to one, in any order.
 *
 * @example
 * expect([3, 1, 2]).toBeSupersetOf([1, 2])
 * expect([1]).not.toBeSupersetOf([1, 1])
 */
export const beSupersetOf: <Subject = unknown>(items: ItemList<Subject>) => Matcher<Subject> = defineBuiltIn({
  name: 'beSupersetOf',
  args: [anyValue],
  prepare: (items: unknown) => [aList(items)],
  prerequisite: aSequence,
  judge: (actual, expected) =>
    againstList(actual, expected, (comparer, items) =>
      matchUnordered(comparer, items, expected, { allowsExtra: true }),
    ),
  message: (expected) => `be a superset of ${describeItems(expected)}`,
})
