// Parses ISO 8601 text. `Date.parse` is too lenient: it reads 30 February as 2 March, and it assumes the local time
// zone if the text has no offset.

import { NANOSECONDS_PER_MILLISECOND } from './dates'

const DAY = String.raw`(\d{4}|[+-]\d{6})-?(\d\d)-?(\d\d)`
const TIME = String.raw`([01]\d|2[0-3]):?([0-5]\d)(?::?([0-5]\d)(?:[.,](\d+))?)?`
const OFFSET = String.raw`(?:Z|([+-])([01]\d|2[0-3])(?::?([0-5]\d))?)`
/** Temporal adds the zone and the calendar in brackets. */
const ANNOTATIONS = String.raw`(?:\[[^\]]+\])*`
const INSTANT = new RegExp(`^${DAY}[T ]${TIME}${OFFSET}${ANNOTATIONS}$`, 'i')

/** The start of a day in UTC, in milliseconds. Undefined if the calendar has no such day. */
function midnightOf(year: number, month: number, day: number): number | undefined {
  const date = new Date(0)
  date.setUTCFullYear(year, month - 1, day)
  return date.getUTCMonth() === month - 1 && date.getUTCDate() === day ? date.getTime() : undefined
}

/** Whether text is a day that exists, as in '2031-05-04'. */
export function isDayText(text: unknown): text is string {
  const [, year, month, day] = (typeof text === 'string' && /^(\d{4})-(\d\d)-(\d\d)$/.exec(text)) || []
  return year !== undefined && midnightOf(Number(year), Number(month), Number(day)) !== undefined
}

/**
 * Parses a text such as '2031-05-04T10:00:00Z' to nanoseconds since 1970. A space may replace the T. Undefined if the
 * text has no time or no offset, or is not ISO 8601.
 */
export function instantInText(text: string): bigint | undefined {
  const [, year, month, day, hour, minute, second = 0, fraction = '', sign, offsetHours = 0, offsetMinutes = 0] =
    INSTANT.exec(text) ?? []
  const midnight = year === undefined ? undefined : midnightOf(Number(year), Number(month), Number(day))
  if (midnight === undefined) return undefined
  const offset = (sign === '-' ? -1 : 1) * (Number(offsetHours) * 60 + Number(offsetMinutes))
  const seconds = (Number(hour) * 60 + Number(minute) - offset) * 60 + Number(second)
  return BigInt(midnight + seconds * 1000) * NANOSECONDS_PER_MILLISECOND + BigInt(fraction.padEnd(9, '0').slice(0, 9))
}
