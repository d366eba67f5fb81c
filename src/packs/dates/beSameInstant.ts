import { defineBuiltIn } from '../../core/definitions/built-in'
import { arg } from '../../core/definitions/entries'
import type { Matcher } from '../../core/matcher-types'
import { satisfy } from '../../matchers/logic/satisfy'
import { mismatch } from '../../outcome/verdict'
import { print } from '../../print/print'
import { millisecondsBetween } from '../../values/dates'
import { aDate, aDateSubject, type DateOrText, describeGap, instantIn } from './date-subject'

export interface InstantOptions {
  /** The greatest difference allowed, inclusive, in milliseconds. */
  readonly within?: number | undefined
}

const aMargin = satisfy(
  (within: unknown) => Number.isFinite(within) && (within as number) >= 0,
  'be a number of milliseconds that is not negative',
)

/**
 * Matches a date at the same moment, give or take `within` milliseconds, whatever its zone or library.
 *
 * @example
 * expect('2031-05-04T11:30:00+02:00').toBeSameInstant(new Date('2031-05-04T09:30:01Z'), { within: 1000 })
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
