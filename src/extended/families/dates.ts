import { type Matcher, mismatch, print, type Verdict } from '../../index'
import { accepting, defineBuiltIn, isDate, only } from '../internals'

const aDateSubject = only(
  isDate,
  'only a Date can be compared here; for text or a date library, use toBeBefore or toBeAfter',
)

const aTime = accepting(
  'a valid Date, or a number of milliseconds',
  (value): value is Date => typeof value !== 'symbol' && !Number.isNaN(Number(value)),
)

/** Whether a date lies between two times, both included. */
function judgeTime(actual: Date, earliest: number, latest: number): boolean | Verdict {
  const time = actual.getTime()
  if (time < earliest) return mismatch(() => `it is ${(earliest - time).toLocaleString('en')} ms too early`)
  if (time > latest) return mismatch(() => `it is ${(time - latest).toLocaleString('en')} ms too late`)
  return !Number.isNaN(time) || mismatch('it is an invalid Date')
}

/** Passes for a Date that is not before the given one. */
export const toBeAfterOrEqualTo: (date: Date) => Matcher = defineBuiltIn({
  name: 'toBeAfterOrEqualTo',
  args: [aTime],
  prerequisite: aDateSubject,
  match: (actual: Date, date: Date) => judgeTime(actual, Number(date), Number.POSITIVE_INFINITY),
  message: (date) => `be at or after ${print(date)}`,
})

/** Passes for a Date that is not after the given one. */
export const toBeBeforeOrEqualTo: (date: Date) => Matcher = defineBuiltIn({
  name: 'toBeBeforeOrEqualTo',
  args: [aTime],
  prerequisite: aDateSubject,
  match: (actual: Date, date: Date) => judgeTime(actual, Number.NEGATIVE_INFINITY, Number(date)),
  message: (date) => `be at or before ${print(date)}`,
})

/** Passes for a Date from `start` to `end`, both included. */
export const toBeBetween: (start: Date, end: Date) => Matcher = defineBuiltIn({
  name: 'toBeBetween',
  args: [aTime, aTime],
  prepare(start: Date, end: Date) {
    if (Number(start) > Number(end)) throw new TypeError(`the start ${print(start)} is after the end ${print(end)}`)
    return [start, end]
  },
  prerequisite: aDateSubject,
  match: (actual: Date, start, end) => judgeTime(actual, Number(start), Number(end)),
  message: (start, end) => `be from ${print(start)} to ${print(end)}`,
})
