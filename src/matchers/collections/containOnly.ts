import { aList } from '../../core/arguments'
import { defineBuiltIn } from '../../core/built-in'
import type { ItemList, Matcher } from '../../core/matcher-types'
import { Faults, mismatched } from '../../outcome/outcome'
import { print } from '../../print/print'
import { allItemsOf } from '../../values/sequence'
import { oneOfForMany } from './one-of'
import { aSequence, describeItems } from './sequence-subject'

/**
 * Matches a sequence that is not empty, and whose every item is matched by one of the given ones.
 *
 * @example
 * expect(['ok', 'ok', 'skip']).toContainOnly(['ok', 'skip', 'todo'])
 */
export const containOnly: <Subject = unknown>(items: ItemList<Subject>) => Matcher<Subject> = defineBuiltIn({
  name: 'containOnly',
  args: [aList],
  prerequisite: aSequence,
  match(actual, expected) {
    const items = allItemsOf(actual)
    if (items.length === 0) return mismatched('it is empty')
    const matchItem = oneOfForMany(expected, items.length)
    const faults = new Faults()
    for (let index = 0; index < items.length; index++) {
      const item = items[index]
      const outcome = matchItem(item)
      faults.add(outcome.status === 'mismatch' ? mismatched(() => `${print(item)} is none of them`) : outcome, [index])
    }
    return faults.all()
  },
  message: (expected) => `contain only ${describeItems(expected)}`,
})
