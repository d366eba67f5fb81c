import { compareLists } from '../../compare/contents/lists'
import { aList } from '../../core/arguments'
import { defineBuiltIn } from '../../core/definitions/built-in'
import { anyValue } from '../../core/definitions/entries'
import type { ItemList, Matcher } from '../../core/matcher-types'
import { plural } from '../../print/strings'
import { unlessShort } from '../../print/subject'
import { bareValue, unparsedBytes } from '../common-slips'
import { againstList, aSequence, describeItems } from './sequence-subject'

/**
 * Matches a collection that has exactly these items, in this order.
 *
 * @subject An array, a Set or another iterable object.
 * @param items An array or another iterable object of the expected items. Each is a value or a matcher.
 * @example
 * expect(['a', 'b']).toContainExactly(['a', 'b'])
 * expect(new Set(['a', 'bee'])).toContainExactly(['a', startWith('b')])
 * @failing
 * expect(['a', 'b', 'c']).toContainExactly(['a', 'b'])
 * // Expected: to contain exactly ['a', 'b']
 * // But:      [2]: not expected, got 'c'
 */
export const containExactly: <Subject = unknown>(items: ItemList<Subject>) => Matcher<Subject> = defineBuiltIn({
  name: 'containExactly',
  args: [anyValue],
  prepare: (items: unknown) => [aList(items)],
  prerequisite: aSequence,
  judge: (actual, expected) => againstList(actual, expected, compareLists),
  headline: (expected) => unlessShort(expected, `contain exactly the ${plural(expected.length, 'given item')}`),
  slips: [bareValue, unparsedBytes],
  message: (expected) => `contain exactly ${describeItems(expected)}`,
})
