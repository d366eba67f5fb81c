import type { Matcher } from '../../core/matcher-types'
import { satisfy } from '../../matchers/logic/satisfy'
import { invalid, type Verdict } from '../../outcome/verdict'
import { type DateValue, instantOf, millisecondsBetween } from '../../values/dates'
import { instantInText } from '../../values/iso-text'

/** A date of any library, or ISO 8601 text with a time and an offset. */
export type DateOrText = DateValue | string

const readInstant = (date: unknown): bigint | undefined =>
  typeof date === 'string' ? instantInText(date) : instantOf(date)

export const isValidDate = (value: unknown): boolean => readInstant(value) !== undefined

/** The nanoseconds since 1970 of a value that has passed `isValidDate`. */
export const instantIn = (date: unknown): bigint => readInstant(date) as bigint

export const DATE_KINDS =
  "a valid date: of Date, Luxon, Moment or Day.js, a Temporal instant or zoned time, or ISO 8601 text with a time and an offset, such as '2031-05-04T09:30:00Z'"

/**
 * The prerequisite of matchers that check a date. The compile-time checks of `nimble-matchers/strict` are generated
 * from the tag below.
 *
 * @judges a date
 */
export const aDateSubject = (actual: unknown): boolean | Verdict =>
  isValidDate(actual) || invalid(`it has to be ${DATE_KINDS}`)

export const aDate: Matcher = satisfy(isValidDate, `be ${DATE_KINDS}`)

const UNITS = [
  ['d', 86_400_000],
  ['h', 3_600_000],
  ['min', 60_000],
  ['s', 1000],
] as const

function describeDuration(milliseconds: number): string {
  const parts: string[] = []
  let rest = milliseconds
  for (const [unit, size] of UNITS) {
    if (rest >= size) parts.push(`${Math.floor(rest / size)} ${unit}`)
    rest %= size
  }
  return [...parts, ...(rest > 0 ? [`${Number(rest.toFixed(6))} ms`] : [])].join(' ')
}

/** Says how far one date is from another, as in "it is 1 h 30 min later". */
export function describeGap(actual: unknown, other: unknown): string {
  const gap = millisecondsBetween(instantIn(actual), instantIn(other))
  return gap === 0
    ? 'it is the same instant'
    : `it is ${describeDuration(Math.abs(gap))} ${gap > 0 ? 'later' : 'earlier'}`
}
