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

/** An instance from a decimal library, such as big.js. The compiler can recognise one only by its comparing method. */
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
 * Matches a number that is close to the expected one. A difference of exactly the tolerance matches. Rounding errors
 * are allowed for, so 0.8 is within 0.1 of 0.7.
 *
 * It also compares bigints, dates, and decimals such as those of big.js. Arrays, typed arrays, Maps and objects are
 * compared part by part, and both sides need the same items or keys.
 *
 * The runner has a `toBeCloseTo` too, whose second argument is a number of digits. `expect(x).toBeCloseTo(…)` uses this
 * matcher only when the second argument is an options object, even an empty one.
 *
 * @subject A value of the same sort as the expected one. `NaN` fails with or without `.not`.
 * @judges a number, a date or an object of them
 * @param expected A number, a bigint, a date or a decimal, or an array, a Map or an object of those.
 * @example
 * expect(9.95).toBeCloseTo(10, { within: 0.1 })
 * expect({ x: 101, y: [199] }).toBeCloseTo({ x: 100, y: [200] }, { relative: 0.01 })
 * expect(0.1 + 0.2).toMeet(beCloseTo(0.3)) // within 0.0001
 * @failing
 * expect(9.5).toBeCloseTo(10, { within: 0.1 })
 * // Expected: to be within 0.1 of 10
 * // But:      it is off by 0.5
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
