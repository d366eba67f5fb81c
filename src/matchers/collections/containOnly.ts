import { aList } from '../../core/arguments'
import { defineMatcher } from '../../core/definitions/define'
import type { ItemList, Matcher } from '../../core/matcher-types'
import { Faults } from '../../outcome/outcome'
import { mismatch } from '../../outcome/verdict'
import type { Steps } from '../../outcome/work'
import { print } from '../../print/print'
import { Choices } from './one-of'
import { againstList, aSequence, describeItems } from './sequence-subject'

function* eachOneOf(items: ArrayLike<unknown>, expected: readonly unknown[]): Steps {
  if (items.length === 0) return mismatch('it is empty')
  const choices = new Choices(expected, items.length)
  const faults = new Faults()
  for (let index = 0; index < items.length; index++) {
    const item = items[index]
    const outcome = yield choices.match(item)
    faults.add(outcome.status === 'mismatch' ? mismatch(() => `${print(item)} is none of them`) : outcome, [index])
  }
  return faults.all()
}

/**
 * Matches a sequence that is not empty, and whose every item is matched by one of the given ones.
 *
 * @example
 * expect(['ok', 'ok', 'skip']).toContainOnly(['ok', 'skip', 'todo'])
 */
export const containOnly: <Subject = unknown>(items: ItemList<Subject>) => Matcher<Subject> = defineMatcher({
  name: 'containOnly',
  usesEngine: true,
  args: [aList],
  prerequisite: aSequence,
  match: againstList(eachOneOf),
  message: (expected) => `contain only ${describeItems(expected)}`,
})
