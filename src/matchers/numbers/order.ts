import { invalid, type Verdict } from '../../outcome/verdict'
import { print } from '../../print/print'
import { haveSameClass } from '../../values/classes'
import { type DateValue, instantOf, isDateValue, millisecondsOf } from '../../values/dates'
import { isDate, isDeepMock, isFunction, isObject, type Members } from '../../values/guards'

/** A value that can be less than or greater than another. */
export type Ordered = number | bigint | string | DateValue

export type Scale = 'number' | 'string' | 'Date'

/**
 * A value's scale, such as 'number' or 'Date'. Values on different scales cannot be ordered. NaN and an invalid Date
 * have no scale.
 */
export function scaleOf(value: unknown): Scale | undefined {
  if (typeof value === 'bigint') return 'number'
  if (typeof value === 'number') return Number.isNaN(value) ? undefined : 'number'
  if (typeof value === 'string') return 'string'
  return isDateValue(value) && !Number.isNaN(millisecondsOf(value)) ? 'Date' : undefined
}

/** The sign of what a comparing function returned. Undefined if that is not a number. */
export const signIn = (answer: unknown): number | undefined =>
  scaleOf(answer) === 'number' ? Math.sign(Number(answer)) : undefined

const METHODS = ['cmp', 'comparedTo', 'compareTo']

function ownOrderOf(left: unknown, right: unknown): unknown {
  if (!isObject(left) || !isObject(right) || isDeepMock(left) || !haveSameClass(left, right)) return undefined
  const method = METHODS.map((name) => left[name]).find(isFunction)
  if (method) return method.call(left, right)
  const type = left.constructor as unknown as Members | undefined
  return isFunction(type?.compare) ? type.compare(left, right) : undefined
}

/** Negative if the left one comes first, and zero for a tie. Undefined if the two have no common order. */
export function orderOf(left: unknown, right: unknown): number | undefined {
  const scale = scaleOf(left)
  if (!scale) return signIn(ownOrderOf(left, right))
  if (scale !== scaleOf(right)) return undefined
  const isNative = scale !== 'Date' || (isDate(left) && isDate(right))
  const [first, second] = (isNative ? [left, right] : [instantOf(left), instantOf(right)]) as [number, number]
  return first < second ? -1 : Number(first > second)
}

/** The invalid verdict for an item that cannot be ordered against another, or cannot be ordered at all. */
export function unordered(item: unknown, other: unknown): Verdict {
  return invalid(
    () => `${print(item)} cannot be ordered${orderOf(other, other) === undefined ? '' : ` against ${print(other)}`}`,
  )
}
