import { isDate } from '../../values/guards'

/** A value that has a place in an order. */
export type Ordered = number | bigint | string | Date
export type Scale = 'number' | 'string' | 'Date'

/** Only values on one scale compare. NaN and an invalid Date are on none. */
export function scaleOf(value: unknown): Scale | undefined {
  if (typeof value === 'bigint') return 'number'
  if (typeof value === 'number') return Number.isNaN(value) ? undefined : 'number'
  if (typeof value === 'string') return 'string'
  return isDate(value) && !Number.isNaN(value.getTime()) ? 'Date' : undefined
}
