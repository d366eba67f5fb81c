import { anExpected } from '../../core/arguments'
import { defineBuiltIn } from '../../core/built-in'
import { type Check, judge, labelOf } from '../../core/check'
import type { Expected, ItemOf, Matcher } from '../../core/matcher-types'
import { mismatched, unjudged, within } from '../../outcome/outcome'
import { inside, type Work } from '../../outcome/work'
import { print } from '../../print/print'
import { allItemsOf } from '../../values/sequence'
import { aSequence } from '../collections/sequence-subject'
import { type Ordered, scaleOf } from './order'

function judgeExtreme(sequence: Iterable<unknown>, expected: Check, extreme: 'least' | 'greatest'): Work {
  const items = allItemsOf(sequence) as ArrayLike<Ordered>
  if (items.length === 0) return mismatched('it is empty')
  const scale = scaleOf(items[0])
  let best = 0
  for (let index = 0; index < items.length; index++) {
    const [item, record] = [items[index] as Ordered, items[best] as Ordered]
    if (!scale || scaleOf(item) !== scale) {
      const reason = (): string => `${print(item)} cannot be ordered${scale ? ` against ${print(record)}` : ''}`
      return within(unjudged(reason), [index])
    }
    if (extreme === 'least' ? item < record : item > record) best = index
  }
  return inside(judge(expected, items[best]), [best], `the ${extreme} item`)
}

/**
 * Matches a sequence of numbers, strings or Dates whose least item matches. An empty one is a mismatch.
 *
 * @example
 * expect([3, 1, 2]).toHaveMinValueOf(1)
 */
export const haveMinValueOf: <Subject = unknown>(expected: Expected<ItemOf<Subject>>) => Matcher<Subject> =
  defineBuiltIn({
    name: 'haveMinValueOf',
    args: [anExpected],
    prerequisite: aSequence,
    match: (actual, expected) => judgeExtreme(actual, expected, 'least'),
    message: (expected) => `have a least item of ${labelOf(expected)}`,
  })

/**
 * Matches a sequence of numbers, strings or Dates whose greatest item matches. An empty one is a mismatch.
 *
 * @example
 * expect([3, 1, 2]).toHaveMaxValueOf(beLessThan(4))
 */
export const haveMaxValueOf: <Subject = unknown>(expected: Expected<ItemOf<Subject>>) => Matcher<Subject> =
  defineBuiltIn({
    name: 'haveMaxValueOf',
    args: [anExpected],
    prerequisite: aSequence,
    match: (actual, expected) => judgeExtreme(actual, expected, 'greatest'),
    message: (expected) => `have a greatest item of ${labelOf(expected)}`,
  })
