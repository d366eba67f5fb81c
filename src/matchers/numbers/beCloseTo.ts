import { aValue, entry, reject } from '../../core/arguments'
import { defineBuiltIn } from '../../core/definitions/built-in'
import { arg } from '../../core/definitions/entries'
import type { IfGeneric, Matcher } from '../../core/matcher-types'
import { print } from '../../print/print'
import { unlessShort } from '../../print/subject'
import type { DateValue } from '../../values/dates'
import type { Tolerance } from './closeness'
import { canBeApproached, judgeCloseMembers } from './closeness-walk'
import { describeTolerance, TOLERANCE_ENTRIES, toleranceOf } from './tolerance'

/** The type of a decimal, as far as the compiler can tell. */
export type DecimalLike = { cmp: unknown } | { comparedTo: unknown } | { compareTo: unknown } | { compare: unknown }

/** What can be close to a subject of that type. */
export type Near<Subject> =
  | (unknown extends Subject
      ? number | bigint | object
      : Subject extends number | bigint
        ? number | bigint | DecimalLike
        : Subject extends DateValue
          ? Subject extends Date
            ? DateValue
            : object
          : Subject extends PromiseLike<unknown> | CallableFunction
            ? number | bigint | object
            : Subject extends DecimalLike
              ? number | bigint | object
              : Subject extends object
                ? object
                : never)
  | IfGeneric<Subject, number | bigint | object>

const aQuantity = entry((value) =>
  canBeApproached(value)
    ? aValue(value)
    : reject('a number that is not NaN, a bigint, a decimal, a valid Date, or an array, Map or object of them', value),
)

/**
 * Matches a number that is close to the expected one. It also takes bigints, dates and decimals such as those of big.js.
 * Arrays, typed arrays, Maps, plain objects and instances with public fields are compared member by member. The bound is
 * inclusive and allows for rounding, so 0.8 is within 0.1 of 0.7. `NaN` is invalid.
 * The method is ours only when its second argument is an options object.
 *
 * @example
 * expect(9.95).toBeCloseTo(10, { within: 0.1 })
 * expect({ x: 101, y: [199] }).toBeCloseTo({ x: 100, y: [200] }, { relative: 0.01 })
 */
export const beCloseTo: <Subject = unknown>(expected: Near<Subject>, options?: Tolerance) => Matcher<Subject> =
  defineBuiltIn({
    name: 'beCloseTo',
    args: [aQuantity, arg.options(TOLERANCE_ENTRIES)],
    prepare: (expected: unknown, options?: Tolerance) => [expected, toleranceOf({ ...options })],
    judge: judgeCloseMembers,
    headline: (expected, tolerance) =>
      unlessShort(expected, `be within ${describeTolerance(tolerance)} of the expected value`),
    message: (expected, tolerance) => `be within ${describeTolerance(tolerance)} of ${print(expected)}`,
  })
