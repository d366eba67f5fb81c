import { defineBuiltIn } from '../../core/definitions/built-in'
import { arg } from '../../core/definitions/entries'
import type { Matcher } from '../../core/matcher-types'
import { satisfy } from '../../matchers/logic/satisfy'
import { mismatch } from '../../outcome/verdict'
import { print } from '../../print/print'
import { millisecondsBetween } from '../../values/dates'
import { aDate, aDateSubject, type DateOrText, describeGap, instantIn } from './date-subject'

export interface InstantOptions {
  /**
   * How many milliseconds apart the two dates may be.
   *
   * @default 0
   */
  readonly within?: number | undefined
}

const aMargin = satisfy(
  (within: unknown) => Number.isFinite(within) && (within as number) >= 0,
  'be a number of milliseconds that is not negative',
)

/**
 * Matches a date that is the same moment as the given one. The two may be in different time zones, and of different
 * libraries.
 *
 * @subject A `Date`, a date of Luxon, Moment or Day.js, a Temporal instant or zoned time, or an ISO 8601 string with a
 * time and an offset.
 * @param date A date, in any of the forms that the subject may have.
 * @example
 * expect('2031-05-04T11:30:00+02:00').toBeSameInstant('2031-05-04T09:30:00Z')
 * expect(new Date(1000)).toBeSameInstant(new Date(0), { within: 1000 })
 * @failing
 * expect('2031-05-04T09:30:05Z').toBeSameInstant('2031-05-04T09:30:00Z', { within: 1000 })
 * // Expected: to be within 1000 ms of '2031-05-04T09:30:00Z'
 * // But:      it is 5 s later
 */
export const beSameInstant: (date: DateOrText, options?: InstantOptions) => Matcher = defineBuiltIn({
  name: 'beSameInstant',
  args: [aDate, arg.options({ within: aMargin })],
  prerequisite: aDateSubject,
  match: (actual: unknown, date: DateOrText, options?: InstantOptions) =>
    Math.abs(millisecondsBetween(instantIn(actual), instantIn(date))) <= (options?.within ?? 0) ||
    mismatch(() => describeGap(actual, date)),
  message: (date, options) =>
    `be ${options?.within ? `within ${options.within} ms of` : 'the same instant as'} ${print(date)}`,
})
