import { defineBuiltIn } from '../../core/definitions/built-in'
import { arg } from '../../core/definitions/entries'
import type { Matcher } from '../../core/matcher-types'
import { satisfy } from '../../matchers/logic/satisfy'
import { mismatch } from '../../outcome/verdict'
import { NANOSECONDS_PER_MILLISECOND } from '../../values/dates'
import { isDayText } from '../../values/iso-text'
import { aDateSubject, DATE_KINDS, type DateOrText, instantIn, isValidDate } from './date-subject'

export interface DayOptions {
  /**
   * The name of a time zone, such as `'Europe/Oslo'` or `'UTC'`.
   *
   * @default the machine's time zone
   */
  readonly timeZone?: string | undefined
}

const calendars = new Map<string, Intl.DateTimeFormat>()

/**
 * A formatter for days in a time zone. It throws for an unknown zone. The default zone is not cached, as a test may
 * change `TZ`.
 */
function calendarIn(timeZone: string | undefined): Intl.DateTimeFormat {
  const calendar =
    (timeZone && calendars.get(timeZone)) ||
    new Intl.DateTimeFormat('en-US', { timeZone, era: 'short', year: 'numeric', month: '2-digit', day: '2-digit' })
  if (timeZone) calendars.set(timeZone, calendar)
  return calendar
}

/** The day of a date, as in '2031-05-04'. */
function dayOf(date: unknown, calendar: Intl.DateTimeFormat): string {
  if (isDayText(date)) return date
  const instant = instantIn(date)
  // Round down. Bigint division rounds towards zero, which before 1970 could move an instant into the next day.
  const milliseconds = instant / NANOSECONDS_PER_MILLISECOND - (instant % NANOSECONDS_PER_MILLISECOND < 0n ? 1n : 0n)
  const parts = Object.fromEntries(
    calendar.formatToParts(new Date(Number(milliseconds))).map(({ type, value }) => [type, value]),
  )
  const year = parts.era === 'AD' ? Number(parts.year) : 1 - Number(parts.year)
  return `${year < 0 ? '-' : ''}${String(Math.abs(year)).padStart(4, '0')}-${parts.month}-${parts.day}`
}

function isZone(name: unknown): boolean {
  try {
    return typeof name === 'string' && calendarIn(name) !== undefined
  } catch {
    return false
  }
}

const aDay = satisfy(
  (day: unknown) => isDayText(day) || isValidDate(day),
  `be a day that exists, such as '2031-05-04', or ${DATE_KINDS}`,
)
const aZone = satisfy(isZone, "be an IANA time zone, such as 'Europe/Oslo'")

/**
 * Matches a date that falls on the given calendar day. Which day a date falls on depends on the time zone. Give the
 * option `timeZone`, or the result depends on the machine that runs the test.
 *
 * @subject A `Date`, a date of Luxon, Moment or Day.js, a Temporal instant or zoned time, or an ISO 8601 string with a
 * time and an offset.
 * @param day A string such as `'2031-05-04'`, or a date in any of the forms that the subject may have.
 * @example
 * expect('2031-05-04T23:30:00Z').toBeSameDay('2031-05-05', { timeZone: 'Europe/Oslo' })
 * @failing
 * expect('2031-05-04T23:30:00Z').toBeSameDay('2031-05-04', { timeZone: 'Europe/Oslo' })
 * // Expected: to be on 2031-05-04 in Europe/Oslo
 * // But:      there it is on 2031-05-05
 */
export const beSameDay: (day: DateOrText, options?: DayOptions) => Matcher = defineBuiltIn({
  name: 'beSameDay',
  args: [aDay, arg.options({ timeZone: aZone })],
  prerequisite: aDateSubject,
  match(actual: unknown, day: DateOrText, options?: DayOptions) {
    const calendar = calendarIn(options?.timeZone)
    const found = dayOf(actual, calendar)
    return found === dayOf(day, calendar) || mismatch(`there it is on ${found}`)
  },
  message(day, options) {
    const calendar = calendarIn(options?.timeZone)
    return `be on ${dayOf(day, calendar)} in ${options?.timeZone ?? calendar.resolvedOptions().timeZone ?? 'the local zone'}`
  },
})
