import { orSlip, slipAmong } from '../../compare/slips'
import { accepting, anExpected } from '../../core/arguments'
import { judge, labelOf } from '../../core/check'
import { defineMatcher } from '../../core/definitions/define'
import type { Expected, ItemOf, Matcher } from '../../core/matcher-types'
import { soughtBy } from '../../core/nesting'
import { mismatch } from '../../outcome/verdict'
import { inside } from '../../outcome/work'
import { plural } from '../../print/strings'
import { itemsOf, readAll } from '../../values/sequence'
import { aSequence } from './sequence-subject'

/**
 * Matches a sequence whose item at that index matches. A negative index counts from the end, and one that is out of
 * range is a mismatch.
 *
 * @example
 * expect(['a', 'b', 'c']).toHaveItemAt(-1, 'c')
 */
export const haveItemAt: <Subject = unknown>(index: number, expected: Expected<ItemOf<Subject>>) => Matcher<Subject> =
  defineMatcher({
    name: 'haveItemAt',
    usesEngine: true,
    args: [accepting('a whole number as the index', (value): value is number => Number.isInteger(value)), anExpected],
    prerequisite: aSequence,
    match(actual, index, expected) {
      const items = itemsOf(actual)
      const position = index < 0 ? readAll(items).length + index : index
      if (position < 0 || !items.has(position))
        return mismatch(() => `it has only ${plural(items.read.length, 'item')}`)
      const work = judge(expected, items.read[position])
      return inside(
        orSlip(work, () => slipAmong(items.read, soughtBy(expected))),
        [position],
      )
    },
    message: (index, expected) => `have ${labelOf(expected)} at [${index}]`,
  })
