import { defineBuiltIn } from '../../core/definitions/built-in'
import type { Matcher } from '../../core/matcher-types'
import { mismatch } from '../../outcome/verdict'
import { print } from '../../print/print'
import { aDate, aDateSubject, type DateOrText, describeGap, instantIn } from './date-subject'

/**
 * Matches a date that is earlier than the given one. The same instant does not match. The two may be in different time
 * zones, and of different libraries.
 *
 * @subject A `Date`, a date of Luxon, Moment or Day.js, a Temporal instant or zoned time, or an ISO 8601 string with a
 * time and an offset.
 * @param date A date, in any of the forms that the subject may have.
 * @example
 * expect(new Date('2031-01-01T00:00:00Z')).toBeBefore('2031-05-04T09:30:00Z')
 * @failing
 * expect('2031-05-04T11:00:00Z').toBeBefore('2031-05-04T09:30:00Z')
 * // Expected: to be before '2031-05-04T09:30:00Z'
 * // But:      it is 1 h 30 min later
 */
export const beBefore: (date: DateOrText) => Matcher = defineBuiltIn({
  name: 'beBefore',
  args: [aDate],
  prerequisite: aDateSubject,
  match: (actual: unknown, date: DateOrText) =>
    instantIn(actual) < instantIn(date) || mismatch(() => describeGap(actual, date)),
  message: (date) => `be before ${print(date)}`,
})

/**
 * Matches a date that is later than the given one. The same instant does not match. The two may be in different time
 * zones, and of different libraries.
 *
 * @subject A `Date`, a date of Luxon, Moment or Day.js, a Temporal instant or zoned time, or an ISO 8601 string with a
 * time and an offset.
 * @param date A date, in any of the forms that the subject may have.
 * @example
 * expect(new Date('2032-01-01T00:00:00Z')).toBeAfter('2031-05-04T09:30:00Z')
 * @failing
 * expect('2031-05-04T11:00:00+02:00').toBeAfter('2031-05-04T09:30:00Z')
 * // Expected: to be after '2031-05-04T09:30:00Z'
 * // But:      it is 30 min earlier
 */
export const beAfter: (date: DateOrText) => Matcher = defineBuiltIn({
  name: 'beAfter',
  args: [aDate],
  prerequisite: aDateSubject,
  match: (actual: unknown, date: DateOrText) =>
    instantIn(actual) > instantIn(date) || mismatch(() => describeGap(actual, date)),
  message: (date) => `be after ${print(date)}`,
})
