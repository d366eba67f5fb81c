import { compareLists } from '../../compare/contents/lists'
import { aList } from '../../core/arguments'
import { defineMatcher } from '../../core/definitions/define'
import type { ItemList, Matcher } from '../../core/matcher-types'
import { comparison } from '../../core/nesting'
import { againstList, aSequence, describeItems } from './sequence-subject'

/**
 * Matches a sequence of those items, in that order, and no others.
 *
 * @example
 * expect(new Set(['a', 'b'])).toContainExactly(['a', startWith('b')])
 */
export const containExactly: <Subject = unknown>(items: ItemList<Subject>) => Matcher<Subject> = defineMatcher({
  name: 'containExactly',
  usesEngine: true,
  args: [aList],
  prerequisite: aSequence,
  match: againstList((items, expected) => compareLists(comparison(), items, expected)),
  message: (expected) => `contain exactly ${describeItems(expected)}`,
})
