import { defineBuiltIn } from '../../core/definitions/built-in'
import { anyValue } from '../../core/definitions/entries'
import type { Matcher } from '../../core/matcher-types'
import { print } from '../../print/print'
import { aBound, type Bound, inOrder } from './scale'

/**
 * Matches a value that is greater than the bound. It compares numbers, strings, dates, and decimals such as those of
 * big.js. `beLessThan` gives the rules.
 *
 * @subject A value of the same sort as the bound.
 * @judges a value that has an order
 * @param bound The value to compare with.
 * @valueOnly This matcher has no method on `expect(…)`. Import it, and nest it or apply it with `toMeet`.
 * @example
 * expect(3).toMeet(beGreaterThan(2))
 * @failing
 * expect(2).toMeet(beGreaterThan(2))
 * // Expected: to be greater than 2
 */
export const beGreaterThan: <Subject = unknown>(bound: Bound<Subject>) => Matcher<Subject> = defineBuiltIn({
  name: 'beGreaterThan',
  args: [anyValue],
  prepare: (bound: unknown) => [aBound(bound)],
  match: (actual, bound) => inOrder(actual, bound, (order) => order > 0),
  message: (bound) => `be greater than ${print(bound)}`,
})

/**
 * Matches a value that is greater than the bound, or equal to it. It compares numbers, strings, dates, and decimals
 * such as those of big.js. `beLessThan` gives the rules.
 *
 * @subject A value of the same sort as the bound.
 * @judges a value that has an order
 * @param bound The value to compare with.
 * @valueOnly This matcher has no method on `expect(…)`. Import it, and nest it or apply it with `toMeet`.
 * @example
 * expect(2).toMeet(beGreaterThanOrEqualTo(2))
 * expect(new Date(5)).toMeet(beGreaterThanOrEqualTo(new Date(0)))
 * @failing
 * expect(1).toMeet(beGreaterThanOrEqualTo(2))
 * // Expected: to be greater than or equal to 2
 */
export const beGreaterThanOrEqualTo: <Subject = unknown>(bound: Bound<Subject>) => Matcher<Subject> = defineBuiltIn({
  name: 'beGreaterThanOrEqualTo',
  args: [anyValue],
  prepare: (bound: unknown) => [aBound(bound)],
  match: (actual, bound) => inOrder(actual, bound, (order) => order >= 0),
  message: (bound) => `be greater than or equal to ${print(bound)}`,
})
