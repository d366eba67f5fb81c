import { type Matcher, mismatch, print, type Verdict } from '../../index'
import { asNumber } from '../arguments'
import { classifier, otherKind } from '../classifier'
import { anyValue, defineBuiltIn, isFunction, isObject, only } from '../internals'

type Numeric = number | bigint

const isNumeric = (value: unknown): value is Numeric => typeof value === 'number' || typeof value === 'bigint'

const numeric =
  (test: (value: Numeric) => boolean) =>
  (actual: unknown): boolean | Verdict =>
    isNumeric(actual) ? test(actual) : otherKind(actual)

const isFiniteNumber = (value: Numeric): boolean => typeof value === 'bigint' || Number.isFinite(value)

/** 0 for an even number and 1 for an odd one. A fraction or an infinity gives neither. */
const parityOf = (value: Numeric): number => Math.abs(typeof value === 'bigint' ? Number(value % 2n) : value % 2)

/** As in jest-extended, text such as `'12'` counts as a whole number. */
const isWhole = (actual: unknown): boolean =>
  !Number.isNaN(Number.parseInt(actual as string, 10)) && Number.isInteger(+(actual as number))

/** Passes for an even number or bigint. */
export const toBeEven: () => Matcher = classifier(
  'toBeEven',
  'be even',
  numeric((value) => parityOf(value) === 0),
)

/** Passes for an odd number or bigint. */
export const toBeOdd: () => Matcher = classifier(
  'toBeOdd',
  'be odd',
  numeric((value) => parityOf(value) === 1),
)

/** Passes for a finite number, or a bigint. */
export const toBeFinite: () => Matcher = classifier('toBeFinite', 'be finite', numeric(isFiniteNumber))

/** Passes for a finite number, or a bigint, above 0. */
export const toBePositive: () => Matcher = classifier(
  'toBePositive',
  'be positive and finite',
  numeric((value) => isFiniteNumber(value) && value > 0),
)

/** Passes for a number or a bigint below 0. */
export const toBeNegative: () => Matcher = classifier(
  'toBeNegative',
  'be negative',
  numeric((value) => value < 0),
)

/** Passes for a whole number, or for what converts to one. */
export const toBeInteger: () => Matcher = classifier('toBeInteger', 'be a whole number', isWhole)

const describeRange = (start: unknown, end: unknown): string => `from ${print(start)} up to but excluding ${print(end)}`

/** Passes for a number or a bigint from `start` up to but excluding `end`. */
export const toBeWithin: (start: number | bigint, end: number | bigint) => Matcher = defineBuiltIn({
  name: 'toBeWithin',
  args: [anyValue, anyValue],
  prepare(from: Numeric, to: Numeric) {
    const [start, end] = [asNumber(from), asNumber(to)]
    if (start < end) return [start, end]
    throw new TypeError(`no number is in the range ${describeRange(from, to)}`)
  },
  prerequisite: only(isNumeric, 'only a number or a bigint can be within a range'),
  match(actual: Numeric, start, end) {
    if (actual < start) return mismatch('it is below the range')
    return actual < end || mismatch(actual >= end ? 'it is at or above the end' : '')
  },
  message: (start, end) => `be in the range ${describeRange(start, end)}`,
})

/** Passes for an array with no item below `min`, and none at or above `max`. */
export const toBeInRange: (min: number | bigint, max: number | bigint) => Matcher = defineBuiltIn({
  name: 'toBeInRange',
  args: [anyValue, anyValue],
  prerequisite: only(
    (actual): actual is Numeric[] => isObject(actual) && isFunction(actual.find),
    'only an array has items in a range; for one number, use toBeWithin',
  ),
  match(items: Numeric[], min: Numeric, max: Numeric) {
    let index = 0
    const stray = items.find((item, at) => {
      index = at
      return item < min || item >= max
    })
    return stray === undefined || mismatch(() => `[${print(index)}] is ${print(stray)}`)
  },
  message: (min, max) => `have every item in the range ${describeRange(min, max)}`,
})
