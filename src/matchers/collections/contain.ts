import { aCondition, aValue } from '../../core/arguments'
import { defineBuiltIn } from '../../core/definitions/built-in'
import { anyValue, arg } from '../../core/definitions/entries'
import type { AsyncCondition, ItemOf, Matcher } from '../../core/matcher-types'
import { checkFor } from '../../core/nesting'
import { phraseOf } from '../../outcome/outcome'
import { type Match, matched, mismatch, type Verdict } from '../../outcome/verdict'
import { nearestPassage } from '../../print/passage'
import { print } from '../../print/print'
import { formatCount, linesOf, listSome } from '../../print/strings'
import { excerpt } from '../../print/text-places'
import { itemsOf } from '../../values/sequence'
import { bareValue, unparsedBytes } from '../common-slips'
import { containSublist, type Pieces, searchable, sublistIn } from './bytes'
import { findEach, findItem, listSought } from './search'
import { aSequence, withSubstrings } from './sequence-subject'

export function containText(text: string, substrings: readonly string[]): Match | Verdict {
  const absent = substrings.filter((substring) => !text.includes(substring))
  const passages = (): string[] => absent.slice(0, 3).map((sought) => nearestPassage(text, sought))
  if (absent.length > 0) return mismatch(() => linesOf(`it lacks ${listSome(absent, print)}${passages().join('')}`))
  return matched(() => {
    const index = text.indexOf(substrings[0] as string)
    return `it is found at index ${formatCount(index)}: ${excerpt(text, index)}`
  })
}

/**
 * Matches a string that has all the given substrings, or a collection that has all the given items. Their order does
 * not matter.
 *
 * Items are compared by deep equality. To find an object by some of its properties, write `contain(haveProperties(…))`.
 * If the subject and the one argument are both bytes, such as two Buffers, it looks for those bytes in a row.
 *
 * With `.not`, one missing item is enough to pass. So negate one item at a time.
 *
 * @subject A string, an iterable object such as an array or a Set, or bytes.
 * @param items One or more substrings or items. An item may be a matcher. An array that you give counts as one item.
 * @valueOnly This matcher has no method on `expect(…)`. Import it, and nest it or apply it with `toMeet`.
 * @example
 * expect([{ id: 1 }, { id: 2 }]).toMeet(contain({ id: 2 }))
 * expect('good dog').toMeet(contain('dog', 'good'))
 * @failing
 * expect([{ id: 1 }, { id: 2 }]).toMeet(contain({ id: 3 }))
 * // Expected: to contain { id: 3 }
 * // But:      no item matches; the closest differs here:
 * //           [0].id: expected 3, got 1
 */
export const contain: <Subject = unknown>(...items: Pieces<Subject>) => Matcher<Subject> = defineBuiltIn({
  name: 'contain',
  args: [arg.rest(aValue)],
  prepare: (...expected: unknown[]) => [expected],
  prerequisite: searchable('only a string or a sequence contains things', (expected: unknown[]) => expected),
  judge(actual, expected) {
    if (typeof actual === 'string') return withSubstrings(expected, (substrings) => containText(actual, substrings))
    const sublist = sublistIn(actual, expected)
    if (sublist) return containSublist(actual, sublist)
    const items = itemsOf(actual)
    return expected.length === 1 ? findItem(items, checkFor(expected[0])) : findEach(items, expected)
  },
  slips: [bareValue, unparsedBytes],
  message: (expected) => `contain ${listSought(expected)}`,
})

/**
 * Matches a collection in which at least one item meets the condition.
 *
 * @subject An array, a Set or another iterable object.
 * @param condition A matcher, a function that returns a boolean, or a value to equal.
 * @example
 * expect([1, 2]).toContainElementSatisfying((n) => n % 2 === 0)
 * expect(['ok', 'failed']).toContainElementSatisfying('failed')
 * expect([null, { id: 1 }]).toContainElementSatisfying(haveProperties({ id: 1 }))
 * @failing
 * expect([1, 3]).toContainElementSatisfying((n) => n % 2 === 0)
 * // But:      no item matches
 */
export const containElementSatisfying: <Subject = unknown>(
  condition: AsyncCondition<ItemOf<Subject>>,
) => Matcher<Subject> = defineBuiltIn({
  name: 'containElementSatisfying',
  args: [anyValue],
  prepare: (condition: unknown) => [aCondition(condition)],
  prerequisite: aSequence,
  judge: (actual, condition) => findItem(itemsOf(actual), condition),
  message: (condition) => `have some item ${phraseOf(condition)}`,
})
