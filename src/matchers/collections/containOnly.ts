import { slipAmong } from '../../compare/slips'
import { aList } from '../../core/arguments'
import { defineBuiltIn } from '../../core/definitions/built-in'
import { anyValue } from '../../core/definitions/entries'
import { unlessSlip } from '../../core/definitions/follow-up'
import { allParts, part } from '../../core/definitions/parts'
import type { ItemList, Matcher } from '../../core/matcher-types'
import { mismatch } from '../../outcome/verdict'
import { allItemsOf } from '../../values/sequence'
import { Choices } from './one-of'
import { aSequence, describeItems } from './sequence-subject'

/**
 * Matches a sequence that is not empty, and whose every item is matched by one of the given ones.
 *
 * @example
 * expect(['ok', 'ok', 'skip']).toContainOnly(['ok', 'skip', 'todo'])
 */
export const containOnly: <Subject = unknown>(items: ItemList<Subject>) => Matcher<Subject> = defineBuiltIn({
  name: 'containOnly',
  args: [anyValue],
  prepare: (items: unknown) => [new Choices(aList(items), true)],
  prerequisite: aSequence,
  match(actual: Iterable<unknown>, choices) {
    const items = allItemsOf(actual)
    if (items.length === 0) return mismatch('it is empty')
    const answers = Array.from(items, (item, index) => part(index, item, choices.condition))
    return unlessSlip(allParts(answers), () => slipAmong(items, choices.items))
  },
  message: ({ items }) => `contain only ${describeItems(items)}`,
})
