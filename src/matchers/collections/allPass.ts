import { orSlip, slipAmong } from '../../compare/slips'
import { aCondition } from '../../core/arguments'
import { judge } from '../../core/check'
import { defineBuiltIn } from '../../core/definitions/built-in'
import { anyValue } from '../../core/definitions/entries'
import type { AsyncCondition, ItemOf, Matcher } from '../../core/matcher-types'
import { soughtBy } from '../../core/nesting'
import { phraseOf } from '../../outcome/outcome'
import { judgeParts } from '../../outcome/work'
import { allItemsOf } from '../../values/sequence'
import { aSequence } from './sequence-subject'

/**
 * Matches a collection in which every item meets the condition. An empty collection matches. The failure lists the
 * items that do not meet it.
 *
 * @subject An array, a Set or another iterable object. The items of a Map are its `[key, value]` pairs.
 * @param condition A matcher, a function that returns a boolean, or a value to equal.
 * @example
 * expect([2, 4]).toAllPass((n) => n % 2 === 0)
 * expect(['ok', 'ok']).toAllPass('ok')
 * expect([{ age: 3 }, { age: 5 }]).toAllPass(haveProperties({ age: beGreaterThan(2) }))
 * @failing
 * expect([{ age: 3 }, { age: 1 }]).toAllPass(haveProperties({ age: beGreaterThan(2) }))
 * // Expected: to have every item pass
 * // But:      [1].age: expected to be greater than 2, got 1
 */
export const allPass: <Subject = unknown>(condition: AsyncCondition<ItemOf<Subject>>) => Matcher<Subject> =
  defineBuiltIn({
    name: 'allPass',
    args: [anyValue],
    prepare: (condition: unknown) => [aCondition(condition)],
    prerequisite: aSequence,
    judge(actual, condition) {
      const items = allItemsOf(actual)
      const work = judgeParts({
        count: items.length,
        isThorough: true,
        judgeAt: (index) => judge(condition, items[index]),
        pathTo: (index) => [index],
      })
      return orSlip(work, () => slipAmong(items, soughtBy(condition)))
    },
    message: (condition) => `have every item ${phraseOf(condition)}`,
    headline: () => 'have every item pass',
  })
