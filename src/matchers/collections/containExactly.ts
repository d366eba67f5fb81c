import { compareLists } from '../../compare/contents/lists'
import { aList } from '../../core/arguments'
import { defineBuiltIn } from '../../core/definitions/built-in'
import { anyValue } from '../../core/definitions/entries'
import type { ItemList, Matcher } from '../../core/matcher-types'
import { plural } from '../../print/strings'
import { unlessShort } from '../../print/subject'
import { againstList, aSequence, describeItems } from './sequence-subject'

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
  judge: (actual, expected) => againstList(actual, expected, compareLists),
  headline: (expected) => unlessShort(expected, `contain exactly the ${plural(expected.length, 'given item')}`),
  message: (expected) => `contain exactly ${describeItems(expected)}`,
})
