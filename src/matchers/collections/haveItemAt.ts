import { slipAmong } from '../../compare/slips'
import { accepting, aValue } from '../../core/arguments'
import { expectedOf } from '../../core/conditions'
import { defineBuiltIn } from '../../core/definitions/built-in'
import { unlessSlip } from '../../core/definitions/follow-up'
import { part } from '../../core/definitions/parts'
import { expectedAs } from '../../core/definitions/phrase'
import type { Expected, ItemOf, Matcher } from '../../core/matcher-types'
import { mismatch } from '../../outcome/verdict'
import { print } from '../../print/print'
import { plural } from '../../print/strings'
import { isAsymmetric } from '../../values/guards'
import { itemsOf, readAll } from '../../values/sequence'
import { bareValue, unparsedBytes } from '../common-slips'
import { aSequence } from './sequence-subject'

/**
 * Matches a collection by its item at one index. A collection that is too short does not match.
 *
 * @subject An array, a Set or another iterable object.
 * @param index The index, from 0. A negative index counts from the end, so -1 is the last item.
 * @param expected The expected item, or a matcher for it.
 * @example
 * expect(['a', 'b', 'c']).toHaveItemAt(-1, 'c')
 * @failing
 * expect(['a', 'b', 'c']).toHaveItemAt(0, 'b')
 * // Expected: to have 'b' at [0]
 * // But:      [0]: expected 'b', got 'a'
 */
export const haveItemAt: <Subject = unknown>(index: number, expected: Expected<ItemOf<Subject>>) => Matcher<Subject> =
  defineBuiltIn({
    name: 'haveItemAt',
    args: [accepting('a whole number as the index', (value): value is number => Number.isInteger(value)), aValue],
    prerequisite: aSequence,
    match(actual: Iterable<unknown>, index: number, expected: unknown) {
      const items = itemsOf(actual)
      const position = index < 0 ? readAll(items).length + index : index
      if (position < 0 || !items.has(position))
        return mismatch(() => `it has only ${plural(items.read.length, 'item')}`)
      return unlessSlip(part(position, items.read[position], expectedOf(expected)), () =>
        slipAmong(items.read, [expected]),
      )
    },
    slips: [bareValue, unparsedBytes],
    message: (index, expected) =>
      isAsymmetric(expected)
        ? `have ${expectedAs(expected, `an item at [${index}]`)}`
        : `have ${print(expected)} at [${index}]`,
  })
