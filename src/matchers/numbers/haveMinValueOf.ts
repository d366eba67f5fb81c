import { anExpected } from '../../core/arguments'
import { type Check, judge, labelOf } from '../../core/check'
import { defineMatcher } from '../../core/definitions/define'
import type { Expected, ItemOf, Matcher } from '../../core/matcher-types'
import { within } from '../../outcome/outcome'
import { mismatch } from '../../outcome/verdict'
import { inside, type Work } from '../../outcome/work'
import { allItemsOf } from '../../values/sequence'
import { aSequence } from '../collections/sequence-subject'
import { orderOf, unordered } from './order'

function judgeExtreme(sequence: Iterable<unknown>, expected: Check, extreme: 'least' | 'greatest'): Work {
  const items = allItemsOf(sequence)
  if (items.length === 0) return mismatch('it is empty')
  let best = 0
  for (let index = 0; index < items.length; index++) {
    const order = orderOf(items[index], items[best])
    if (order === undefined) return within(unordered(items[index], items[best]), [index])
    if (extreme === 'least' ? order < 0 : order > 0) best = index
  }
  return inside(judge(expected, items[best]), [best], `the ${extreme} item`)
}

/**
 * Matches a sequence, ordered as in `beLessThan`, whose least item matches. An empty one is a mismatch.
 *
 * @example
 * expect([3, 1, 2]).toHaveMinValueOf(1)
 */
export const haveMinValueOf: <Subject = unknown>(expected: Expected<ItemOf<Subject>>) => Matcher<Subject> =
  defineMatcher({
    name: 'haveMinValueOf',
    usesEngine: true,
    args: [anExpected],
    prerequisite: aSequence,
    match: (actual, expected) => judgeExtreme(actual, expected, 'least'),
    message: (expected) => `have a least item of ${labelOf(expected)}`,
  })

/**
 * Matches a sequence, ordered as in `beLessThan`, whose greatest item matches. An empty one is a mismatch.
 *
 * @example
 * expect([3, 1, 2]).toHaveMaxValueOf(beLessThan(4))
 */
export const haveMaxValueOf: <Subject = unknown>(expected: Expected<ItemOf<Subject>>) => Matcher<Subject> =
  defineMatcher({
    name: 'haveMaxValueOf',
    usesEngine: true,
    args: [anExpected],
    prerequisite: aSequence,
    match: (actual, expected) => judgeExtreme(actual, expected, 'greatest'),
    message: (expected) => `have a greatest item of ${labelOf(expected)}`,
  })
