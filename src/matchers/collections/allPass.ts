import { aCondition } from '../../core/arguments'
import { defineBuiltIn } from '../../core/built-in'
import { judge } from '../../core/check'
import type { Condition, ItemOf, Matcher } from '../../core/matcher-types'
import { Faults, phraseOf } from '../../outcome/outcome'
import { allItemsOf } from '../../values/sequence'
import { aSequence } from './sequence-subject'

/**
 * Matches a sequence whose every item meets the condition. An empty one matches. Lists the failing indexes.
 *
 * @example
 * expect([{ age: 3 }, { age: 5 }]).toAllPass(haveProperties({ age: beGreaterThan(2) }))
 * expect([2, 4]).toAllPass((n) => n % 2 === 0)
 */
export const allPass: <Subject = unknown>(condition: Condition<ItemOf<Subject>>) => Matcher<Subject> = defineBuiltIn({
  name: 'allPass',
  args: [aCondition],
  prerequisite: aSequence,
  match(actual, condition) {
    const items = allItemsOf(actual)
    const faults = new Faults()
    for (let index = 0; index < items.length; index++) {
      const outcome = judge(condition, items[index])
      if (outcome.status !== 'match') faults.add(outcome, [index])
    }
    return faults.all()
  },
  message: (condition) => `have every item ${phraseOf(condition)}`,
  headline: () => 'have every item pass',
})
