import { aValue, entry, reject } from '../../core/arguments'
import { defineBuiltIn } from '../../core/definitions/built-in'
import { arg } from '../../core/definitions/entries'
import type { IfGeneric, Matcher } from '../../core/matcher-types'
import { print } from '../../print/print'
import type { DateValue } from '../../values/dates'
import { isAsymmetric, isPlainObject } from '../../values/guards'
import { isMeasurable, type Tolerance } from './closeness'
import { isList, judgeCloseMembers } from './closeness-walk'
import { scaleOf } from './order'
import { describeTolerance, TOLERANCE_ENTRIES, toleranceOf } from './tolerance'

/** What can be close to a subject of that type. */
export type Near<Subject> =
  | (unknown extends Subject
      ? number | bigint | object
      : Subject extends number | bigint
        ? number | bigint
        : Subject extends DateValue
          ? Subject extends Date
            ? DateValue
            : object
          : Subject extends PromiseLike<unknown> | CallableFunction
            ? number | bigint | object
            : Subject extends object
              ? object
              : never)
  | IfGeneric<Subject, number | bigint | object>

const aQuantity = entry((value) =>
  (isMeasurable(value) && scaleOf(value)) || isList(value) || (isPlainObject(value) && !isAsymmetric(value))
    ? aValue(value)
    : reject('a number that is not NaN, a bigint, a valid Date, or an array or plain object of them', value),
)

/**
 * Matches numbers, bigints, dates (in milliseconds; Luxon, Moment, Day.js and Temporal too), and arrays, typed arrays and plain objects of them, member by
 * member. The bound is inclusive and allows for rounding, so 0.8 is within 0.1 of 0.7. NaN is invalid.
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
    message: (expected, tolerance) => `be within ${describeTolerance(tolerance)} of ${print(expected)}`,
  })
