import { type Reader, reject } from '../../core/arguments'
import type { Answer, IfGeneric, Known } from '../../core/matcher-types'
import { invalid } from '../../outcome/verdict'
import { print } from '../../print/print'
import { oneLine } from '../../print/strings'
import { lineageOf } from '../../values/classes'
import { type DateValue, isDateValue } from '../../values/dates'
import { isDate, isFunction, isObject } from '../../values/guards'
import { type Ordered, orderOf, scaleOf } from './order'

/** What a subject of that type can be ordered against. */
export type Bound<Subject> =
  | ([Extract<Subject, Ordered>] extends [never]
      ? Ordered | SelfOrdered<Subject>
      : unknown extends Subject
        ? Ordered | object
        : Subject extends number | bigint
          ? number | bigint
          : Subject extends string
            ? string
            : Subject extends DateValue
              ? DateValue
              : Known<Extract<Subject, object>>)
  | IfGeneric<Subject, Ordered | object>

/**
 * Any object may be a bound for an object. The type of an instance does not show a static `compare`, so that is checked
 * at run time.
 */
type SelfOrdered<Subject> = unknown extends Subject ? object : Subject extends object ? object : never

/** Reads a bound. A Date or a Moment is copied, so that a later change to it does not change the matcher. */
export const aBound: Reader<unknown> = (value) => {
  if (orderOf(value, value) === undefined) {
    reject(
      'a number that is not NaN, a bigint, a string or a valid Date',
      value,
      isObject(value) ? 'another object needs cmp, comparedTo, compareTo or a static compare' : '',
    )
  }
  if (isDate(value)) return scaleOf(value) ? new Date(value.getTime()) : value
  return isDateValue(value) && isFunction(value.clone) ? value.clone() : value
}

/**
 * Calls `test` with the order of the subject and the bound: negative, zero or positive. It is invalid if they cannot be
 * compared.
 */
export function inOrder(actual: unknown, bound: unknown, test: (order: number) => Answer): Answer {
  const order = orderOf(actual, bound)
  if (order !== undefined) return test(order)
  return invalid(() => {
    const scale = scaleOf(bound) ?? oneLine(lineageOf(bound)[0] ?? 'value of its class')
    return `only a ${scale === 'string' ? scale : `valid ${scale}`} can be compared with ${print(bound)}`
  })
}
