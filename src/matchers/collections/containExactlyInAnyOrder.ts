import { matchUnordered } from '../../compare/pairing/unordered'
import { aList } from '../../core/arguments'
import { defineBuiltIn } from '../../core/definitions/built-in'
import { anyValue } from '../../core/definitions/entries'
import type { ItemList, Matcher } from '../../core/matcher-types'
import { plural } from '../../print/strings'
import { bareValue, unparsedBytes } from '../common-slips'
import { againstList, aSequence, describeItems } from './sequence-subject'

/**
 * Matches a collection that has exactly these items, in any order. Duplicates count, so `[1, 1]` does not match `[1]`.
 *
 * Each expected item needs an item of its own. If a matcher fits several items, a pairing that works is found whenever
 * there is one. The failure lists what is missing and what is extra.
 *
 * @subject An array, a Set or another iterable object.
 * @param items An array or another iterable object of the expected items. Each is a value or a matcher.
 * @example
 * expect(['b', 'a']).toContainExactlyInAnyOrder(['a', 'b'])
 * expect([1, 2]).toContainExactlyInAnyOrder([expect.any(Number), 1])
 * @failing
 * expect(['b', 'c']).toContainExactlyInAnyOrder(['a', 'b'])
 * // Expected: to contain exactly the 2 given items in any order
 * // Missing:  'a'
 * // Extra:    'c' at [1]
 */
export const containExactlyInAnyOrder: <Subject = unknown>(items: ItemList<Subject>) => Matcher<Subject> =
  defineBuiltIn({
    name: 'containExactlyInAnyOrder',
    args: [anyValue],
    prepare: (items: unknown) => [aList(items)],
    prerequisite: aSequence,
    judge: (actual, expected) => againstList(actual, expected, matchUnordered),
    slips: [bareValue, unparsedBytes],
    message: (expected) => `contain exactly ${describeItems(expected)} in any order`,
    headline: (expected) => `contain exactly the ${plural(expected.length, 'given item')} in any order`,
  })

/**
 * Matches a collection that has at least these items, in any order. Each expected item needs an item of its own, so
 * `[1]` is not a superset of `[1, 1]`.
 *
 * @subject An array, a Set or another iterable object.
 * @param items An array or another iterable object of the expected items. Each is a value or a matcher.
 * @example
 * expect([3, 1, 2]).toBeSupersetOf([1, 2])
 * expect(new Set(['read', 'write'])).toBeSupersetOf(['read'])
 * @failing
 * expect([3, 1]).toBeSupersetOf([1, 2])
 * // Expected: to be a superset of [1, 2]
 * // Missing:  2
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
  slips: [bareValue, unparsedBytes],
  message: (expected) => `be a superset of ${describeItems(expected)}`,
})
