import { slipAgainst } from '../../compare/slips'
import { expectedOf } from '../../core/conditions'
import { defineBuiltIn } from '../../core/definitions/built-in'
import { anyValue } from '../../core/definitions/entries'
import { unlessSlip } from '../../core/definitions/follow-up'
import { part } from '../../core/definitions/parts'
import { expectedAs } from '../../core/definitions/phrase'
import type { Answer, Expected, ItemOf, Matcher } from '../../core/matcher-types'
import { mismatch } from '../../outcome/verdict'
import { allItemsOf } from '../../values/sequence'
import { aSequence } from '../collections/sequence-subject'
import { bareValue } from '../common-slips'
import { satisfy } from '../logic/satisfy'
import { orderOf, unordered } from './order'

function judgeExtreme(
  sequence: Iterable<unknown>,
  expected: Matcher,
  given: unknown,
  extreme: 'least' | 'greatest',
): Answer {
  const items = allItemsOf(sequence)
  if (items.length === 0) return mismatch('it is empty')
  let best = 0
  for (let index = 0; index < items.length; index++) {
    const order = orderOf(items[index], items[best])
    if (order === undefined)
      return part(
        index,
        items[index],
        satisfy((item) => unordered(item, items[best]), 'have a place in the order'),
      )
    if (extreme === 'least' ? order < 0 : order > 0) best = index
  }
  return unlessSlip(part(best, items[best], expected, `the ${extreme} item`), () => slipAgainst(items[best], given))
}

/**
 * Matches a collection by its smallest item. An empty collection does not match. The items are ordered as in
 * `beLessThan`.
 *
 * @subject An array, a Set or another iterable object. Its items have to be of one sort, such as numbers, strings or
 * dates.
 * @param expected The smallest item, or a matcher for it.
 * @example
 * expect([3, 1, 2]).toHaveMinValueOf(1)
 * @failing
 * expect([3, 1, 2]).toHaveMinValueOf(beGreaterThan(1))
 * // Expected: to have a least item that is greater than 1
 * // But:      [1]: the least item: expected to be greater than 1, got 1
 */
export const haveMinValueOf: <Subject = unknown>(expected: Expected<ItemOf<Subject>>) => Matcher<Subject> =
  defineBuiltIn({
    name: 'haveMinValueOf',
    args: [anyValue],
    prepare: (expected: unknown) => [expectedOf(expected), expected],
    prerequisite: aSequence,
    match: (actual: Iterable<unknown>, expected, given) => judgeExtreme(actual, expected, given, 'least'),
    slips: [bareValue],
    message: (expected, _given) => `have ${expectedAs(expected, 'a least item', 'a least item of ')}`,
  })

/**
 * Matches a collection by its largest item. An empty collection does not match. The items are ordered as in
 * `beLessThan`.
 *
 * @subject An array, a Set or another iterable object. Its items have to be of one sort, such as numbers, strings or
 * dates.
 * @param expected The largest item, or a matcher for it.
 * @example
 * expect([3, 1, 2]).toHaveMaxValueOf(3)
 * @failing
 * expect([3, 1, 2]).toHaveMaxValueOf(beLessThan(3))
 * // Expected: to have a greatest item that is less than 3
 * // But:      [0]: the greatest item: expected to be less than 3, got 3
 */
export const haveMaxValueOf: <Subject = unknown>(expected: Expected<ItemOf<Subject>>) => Matcher<Subject> =
  defineBuiltIn({
    name: 'haveMaxValueOf',
    args: [anyValue],
    prepare: (expected: unknown) => [expectedOf(expected), expected],
    prerequisite: aSequence,
    match: (actual: Iterable<unknown>, expected, given) => judgeExtreme(actual, expected, given, 'greatest'),
    slips: [bareValue],
    message: (expected, _given) => `have ${expectedAs(expected, 'a greatest item', 'a greatest item of ')}`,
  })
