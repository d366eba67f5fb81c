import { aBoolean } from '../../core/arguments'
import { defineBuiltIn } from '../../core/definitions/built-in'
import { anyValue, arg } from '../../core/definitions/entries'
import type { Matcher } from '../../core/matcher-types'
import { mismatch } from '../../outcome/verdict'
import { print } from '../../print/print'
import { orderOf } from './order'
import { aBound, type Bound, inOrder } from './scale'

export interface RangeOptions {
  /**
   * Leaves `high` out of the range.
   *
   * @default false
   */
  readonly excludeEnd?: boolean | undefined
}

/**
 * Matches a value from `low` to `high`, with both ends included. It compares numbers, strings, dates, and decimals such
 * as those of big.js. `beLessThan` gives the rules.
 *
 * @subject A value of the same sort as the two ends.
 * @judges a value that has an order
 * @param low The lowest value that matches.
 * @param high The highest value that matches. It must not be below `low`.
 * @example
 * expect(10).toBeInTheRangeOf(1, 10)
 * @failing
 * expect(10).toBeInTheRangeOf(1, 10, { excludeEnd: true })
 * // Expected: to be in the range from 1 up to but excluding 10
 * // But:      it is the excluded end
 */
export const beInTheRangeOf: <Subject = unknown>(
  low: Bound<Subject>,
  high: Bound<Subject>,
  options?: RangeOptions,
) => Matcher<Subject> = defineBuiltIn({
  name: 'beInTheRangeOf',
  args: [anyValue, anyValue, arg.options({ excludeEnd: aBoolean })],
  prepare(from: unknown, to: unknown, options?: RangeOptions) {
    const [low, high] = [aBound(from), aBound(to)]
    const order = orderOf(low, high)
    if (order === undefined) throw new TypeError(`the ends ${print(low)} and ${print(high)} are of different kinds`)
    if (order > 0) throw new TypeError(`the low end ${print(low)} is above the high end ${print(high)}`)
    return [low, high, options?.excludeEnd]
  },
  match: (actual, low, high, excludesEnd) =>
    inOrder(actual, low, (fromLow) => {
      if (fromLow < 0) return mismatch('it is below the range')
      return inOrder(actual, high, (fromHigh) => {
        if (fromHigh > 0) return mismatch('it is above the range')
        return fromHigh < 0 || !excludesEnd || mismatch('it is the excluded end')
      })
    }),
  message: (low, high, excludesEnd) =>
    `be in the range from ${print(low)} ${excludesEnd ? 'up to but excluding' : 'to'} ${print(high)}`,
})
