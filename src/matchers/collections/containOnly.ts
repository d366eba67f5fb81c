import { orSlip, slipAmong } from '../../compare/slips'
import { aList } from '../../core/arguments'
import { defineBuiltIn } from '../../core/definitions/built-in'
import { anyValue } from '../../core/definitions/entries'
import type { ItemList, Matcher } from '../../core/matcher-types'
import { Matches } from '../../outcome/matches'
import { mismatch } from '../../outcome/verdict'
import { andThen, judgeParts } from '../../outcome/work'
import { allItemsOf } from '../../values/sequence'
import { bareValue, unparsedBytes } from '../common-slips'
import { Choices } from './one-of'
import { aSequence, describeItems } from './sequence-subject'

/**
 * Matches a collection in which every item is one of the allowed ones. An empty collection does not match.
 *
 * An allowed item does not have to be there. This differs from AssertJ's `containsOnly`, which needs every allowed item
 * to be there. To require that, also check `beSupersetOf` with the same items.
 *
 * @subject An array, a Set or another iterable object.
 * @param items An array or another iterable object of the allowed items. Each is a value or a matcher.
 * @example
 * expect(['ok', 'ok', 'skip']).toContainOnly(['ok', 'skip', 'todo'])
 * @failing
 * expect(['ok', 'failed']).toContainOnly(['ok', 'skip'])
 * // Expected: to contain only ['ok', 'skip']
 * // But:      [1]: 'failed' is none of them
 */
export const containOnly: <Subject = unknown>(items: ItemList<Subject>) => Matcher<Subject> = defineBuiltIn({
  name: 'containOnly',
  args: [anyValue],
  prepare: (items: unknown) => [new Choices(aList(items), true)],
  prerequisite: aSequence,
  judge(actual, choices) {
    const items = allItemsOf(actual)
    if (items.length === 0) return mismatch('it is empty')
    const matches = new Matches()
    const work = judgeParts({
      count: items.length,
      isThorough: true,
      judgeAt: (index) =>
        andThen(choices.judge(items[index]), (outcome) => matches.addAt(outcome, [index], items[index])),
      pathTo: (index) => [index],
    })
    return orSlip(
      andThen(work, (outcome) => matches.explain(outcome)),
      () => slipAmong(items, choices.items),
    )
  },
  slips: [bareValue, unparsedBytes],
  message: ({ items }) => `contain only ${describeItems(items)}`,
})
