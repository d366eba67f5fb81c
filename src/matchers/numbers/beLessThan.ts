import { defineBuiltIn } from '../../core/definitions/built-in'
import { anyValue } from '../../core/definitions/entries'
import type { Matcher } from '../../core/matcher-types'
import { print } from '../../print/print'
import { aBound, type Bound, inOrder } from './scale'

/**
 * Matches a value that is less than the bound.
 *
 * Both have to be of the same sort:
 *
 * - Numbers and bigints, in any mix.
 * - Strings, which are compared as `<` does. So `'10'` is less than `'9'`.
 * - Dates, whether of `Date`, Luxon, Moment, Day.js or Temporal.
 * - Instances of one class that has a method `cmp`, `comparedTo` or `compareTo`, or a static `compare`. Decimal
 *   libraries have these.
 *
 * @subject A value of the same sort as the bound. `NaN` fails with or without `.not`.
 * @judges a value that has an order
 * @param bound The value to compare with.
 * @valueOnly This matcher has no method on `expect(…)`. Import it, and nest it or apply it with `toMeet`.
 * @example
 * expect(1).toMeet(beLessThan(2))
 * @failing
 * expect(2).toMeet(beLessThan(2))
 * // Expected: to be less than 2
 */
export const beLessThan: <Subject = unknown>(bound: Bound<Subject>) => Matcher<Subject> = defineBuiltIn({
  name: 'beLessThan',
  args: [anyValue],
  prepare: (bound: unknown) => [aBound(bound)],
  match: (actual, bound) => inOrder(actual, bound, (order) => order < 0),
  message: (bound) => `be less than ${print(bound)}`,
})

/**
 * Matches a value that is less than the bound, or equal to it. It compares numbers, strings, dates, and decimals such
 * as those of big.js. `beLessThan` gives the rules.
 *
 * @subject A value of the same sort as the bound.
 * @judges a value that has an order
 * @param bound The value to compare with.
 * @valueOnly This matcher has no method on `expect(…)`. Import it, and nest it or apply it with `toMeet`.
 * @example
 * expect(2).toMeet(beLessThanOrEqualTo(2))
 * @failing
 * expect(3).toMeet(beLessThanOrEqualTo(2))
 * // Expected: to be less than or equal to 2
 */
export const beLessThanOrEqualTo: <Subject = unknown>(bound: Bound<Subject>) => Matcher<Subject> = defineBuiltIn({
  name: 'beLessThanOrEqualTo',
  args: [anyValue],
  prepare: (bound: unknown) => [aBound(bound)],
  match: (actual, bound) => inOrder(actual, bound, (order) => order <= 0),
  message: (bound) => `be less than or equal to ${print(bound)}`,
})
