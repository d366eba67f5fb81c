import { compareLists } from '../../compare/contents/lists'
import { aList } from '../../core/arguments'
import { inlineTest } from '../../core/conditions'
import { defineBuiltIn } from '../../core/definitions/built-in'
import { anyValue } from '../../core/definitions/entries'
import { part } from '../../core/definitions/parts'
import type { ItemList, Matcher } from '../../core/matcher-types'
import { againstList, aSequence, describeItems } from './sequence-subject'

const sameItemsAs = (expected: readonly unknown[]): Matcher =>
  inlineTest((actual: Iterable<unknown>) => againstList(actual, expected, compareLists))

/**
 * Matches a sequence of those items, in that order, and no others.
 *
 * @example
 * expect(new Set(['a', 'b'])).toContainExactly(['a', startWith('b')])
 */
export const containExactly: <Subject = unknown>(items: ItemList<Subject>) => Matcher<Subject> = defineBuiltIn({
  name: 'containExactly',
  args: [anyValue],
  prepare: (items: unknown) => [aList(items)],
  prerequisite: aSequence,
  match: (actual, expected) => part([], actual, sameItemsAs(expected)),
  message: (expected) => `contain exactly ${describeItems(expected)}`,
})
