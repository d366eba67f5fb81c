import { type Reader, reject } from '../../core/arguments'
import { type Outcome, unjudged } from '../../outcome/outcome'
import { print } from '../../print/print'
import { isDate } from '../../values/guards'
import { type Ordered, scaleOf } from './order'

/** What a subject of that type can be ordered against. */
export type Bound<Subject> = [Extract<Subject, Ordered>] extends [never]
  ? Ordered
  : unknown extends Subject
    ? Ordered
    : Subject extends number | bigint
      ? number | bigint
      : Subject extends string
        ? string
        : Extract<Subject, Date>

/** A Date is copied, so that the matcher does not change when the Date does. */
export const aBound: Reader<Ordered> = (value) => {
  if (!scaleOf(value)) reject('a number that is not NaN, a bigint, a string or a valid Date', value)
  return isDate(value) ? new Date(value.getTime()) : (value as Ordered)
}

/** Applies a test of order, if the subject is on the scale of the bound. */
export function inOrder(
  actual: unknown,
  bound: Ordered,
  test: (value: Ordered) => boolean | Outcome,
): boolean | Outcome {
  const scale = scaleOf(bound)
  if (scaleOf(actual) === scale) return test(actual as Ordered)
  return unjudged(() => `only a ${scale === 'string' ? scale : `valid ${scale}`} can be compared with ${print(bound)}`)
}
