// Recognises the dates of Luxon, Moment, Day.js and Temporal by their properties, so that no date library is imported.

import { isDate, isDeepMock, isFunction, isObject, type Members, tagOf } from './guards'

/** A Date, or a value of Luxon, Moment, Day.js or Temporal that stands for an instant. */
export type DateValue = Date | { toMillis(): number } | { toDate(): Date } | { readonly epochMilliseconds: number }

interface DateLibrary {
  readonly title: string
  is(value: Members): boolean
  /** Milliseconds since 1970, or NaN for an invalid date. */
  milliseconds(value: Members): number
  /**
   * The date's time zone and locale. Equality compares these and the instant, and ignores the library's other fields.
   */
  setting(value: Members): string
}

const call = (value: unknown, method: string): unknown => ((value as Members)[method] as () => unknown).call(value)

function offsetZone(minutes: unknown): string {
  const size = Math.abs(Number(minutes))
  const digits = (part: number): string => String(Math.floor(part)).padStart(2, '0')
  return size === 0 ? 'UTC' : `UTC${Number(minutes) < 0 ? '-' : '+'}${digits(size / 60)}:${digits(size % 60)}`
}

const LOCAL_ZONE = 'the local zone'

const LIBRARIES: readonly DateLibrary[] = [
  {
    title: 'DateTime',
    is: (value) => value.isLuxonDateTime === true && isFunction(value.toMillis),
    milliseconds: (value) => Number(call(value, 'toMillis')),
    setting: (value) =>
      [value.invalidReason, value.zoneName, value.locale, value.numberingSystem, value.outputCalendar]
        .filter(Boolean)
        .join(', '),
  },
  {
    title: 'Moment',
    is: (value) => value._isAMomentObject === true && isFunction(value.utcOffset),
    milliseconds: (value) => (call(value, 'isValid') ? Number(call(value, 'valueOf')) : Number.NaN),
    setting: (value) =>
      `${(value._z as Members | undefined)?.name ?? (value._isUTC ? offsetZone(call(value, 'utcOffset')) : LOCAL_ZONE)}, ${call(value, 'locale')}`,
  },
  {
    title: 'Dayjs',
    is: (value) => isFunction(value.utcOffset) && isFunction(value.$locale) && isDate(value.$d),
    milliseconds: (value) => Number(call(value, 'valueOf')),
    setting(value) {
      const hasOffset = value.$u === true || value.$offset !== undefined
      const zone =
        (value.$x as Members | undefined)?.$timezone ?? (hasOffset ? offsetZone(call(value, 'utcOffset')) : LOCAL_ZONE)
      return `${zone}, ${call(value, 'locale')}`
    },
  },
]

export const dateLibraryOf = (value: Members): DateLibrary | undefined => LIBRARIES.find((library) => library.is(value))

const isTemporalInstant = (value: Members): boolean => /^Temporal\.(Instant|ZonedDateTime)$/.test(tagOf(value))

/** Whether a value is a date of any supported kind. An invalid date counts too. */
export function isDateValue(value: unknown): value is DateValue & Members {
  return (
    isObject(value) &&
    !isDeepMock(value) &&
    (isDate(value) || dateLibraryOf(value) !== undefined || isTemporalInstant(value))
  )
}

/** Milliseconds since 1970, or NaN for an invalid date. */
export function millisecondsOf(date: DateValue & Members): number {
  if (isDate(date)) return date.getTime()
  return dateLibraryOf(date)?.milliseconds(date) ?? Number(date.epochMilliseconds)
}

export const NANOSECONDS_PER_MILLISECOND = 1_000_000n

/** Nanoseconds since 1970, because Temporal is that precise. Undefined if the value is not a valid date. */
export function instantOf(value: unknown): bigint | undefined {
  if (!isDateValue(value)) return undefined
  if (isTemporalInstant(value)) return value.epochNanoseconds as bigint
  const milliseconds = millisecondsOf(value)
  return Number.isNaN(milliseconds) ? undefined : BigInt(Math.round(milliseconds)) * NANOSECONDS_PER_MILLISECOND
}

/** How much later the first instant is, in milliseconds. */
export const millisecondsBetween = (later: bigint, earlier: bigint): number => Number(later - earlier) / 1e6

/** A date's time zone, with its locale or calendar. It is empty for a plain `Date`. */
export function settingOf(date: Members): string {
  return dateLibraryOf(date)?.setting(date) ?? (isDate(date) ? '' : `${date.timeZoneId} ${date.calendarId}`)
}

/** A library's date as a text. Two dates are equal exactly if these texts are. */
export function describeLibraryDate(date: Members): string {
  const library = dateLibraryOf(date) as DateLibrary
  return `${new Date(library.milliseconds(date)).toJSON() ?? 'invalid'} in ${library.setting(date)}`
}
