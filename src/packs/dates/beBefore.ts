import { defineBuiltIn } from '../../core/definitions/built-in'
import type { Matcher } from '../../core/matcher-types'
import { mismatch } from '../../outcome/verdict'
import { print } from '../../print/print'
import { aDate, aDateSubject, type DateOrText, describeGap, instantIn } from './date-subject'

/**
 * Matches a date that is strictly before the given one, whatever their zones or libraries.
 *
 * @example
 * expect(new Date('2031-01-01T00:00:00Z')).toBeBefore('2031-05-04T09:30:00Z')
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
 * Matches a date that is strictly after the given one, whatever their zones or libraries.
 *
 * @example
 * expect(new Date('2032-01-01T00:00:00Z')).toBeAfter('2031-05-04T09:30:00Z')
 */
export const beAfter: (date: DateOrText) => Matcher = defineBuiltIn({
  name: 'beAfter',
  args: [aDate],
  prerequisite: aDateSubject,
  match: (actual: unknown, date: DateOrText) =>
    instantIn(actual) > instantIn(date) || mismatch(() => describeGap(actual, date)),
  message: (date) => `be after ${print(date)}`,
})
