import { defineBuiltIn } from '../../core/definitions/built-in'
import { anyValue } from '../../core/definitions/entries'
import type { Matcher } from '../../core/matcher-types'
import { print } from '../../print/print'
import { aBound, type Bound, inOrder } from './scale'

/**
 * Matches a value that is less than the bound. Numbers compare with numbers and bigints, strings with strings and
 * dates with dates, of `Date`, Luxon, Moment, Day.js or Temporal. So do two instances of a class that orders itself by `cmp`, `comparedTo`, `compareTo` or a static
 * `compare`, as decimals and Temporal do. Any other mix, and NaN, is invalid.
 *
 * @valueOnly
 * @example
 * expect(1).toMeet(beLessThan(2))
 */
export const beLessThan: <Subject = unknown>(bound: Bound<Subject>) => Matcher<Subject> = defineBuiltIn({
  name: 'beLessThan',
  args: [anyValue],
  prepare: (bound: unknown) => [aBound(bound)],
  match: (actual, bound) => inOrder(actual, bound, (order) => order < 0),
  message: (bound) => `be less than ${print(bound)}`,
})

/**
 * Matches a value that is less than or equal to the bound. It compares as `beLessThan` does.
 *
 * @valueOnly
 * @example
 * expect('a').toMeet(beLessThanOrEqualTo('a'))
 */
export const beLessThanOrEqualTo: <Subject = unknown>(bound: Bound<Subject>) => Matcher<Subject> = defineBuiltIn({
  name: 'beLessThanOrEqualTo',
  args: [anyValue],
  prepare: (bound: unknown) => [aBound(bound)],
  match: (actual, bound) => inOrder(actual, bound, (order) => order <= 0),
  message: (bound) => `be less than or equal to ${print(bound)}`,
})
