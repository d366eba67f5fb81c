import { strictComparison } from '../../core/nesting'
import { MATCH, type Outcome, overLimit } from '../../outcome/outcome'
import { invalid } from '../../outcome/verdict'
import { both, finish } from '../../outcome/work'
import { print } from '../../print/print'
import { plural } from '../../print/strings'
import { type DateValue, instantOf, isDateValue, millisecondsBetween } from '../../values/dates'
import { isDecimal, numeralOf, textsIn } from '../../values/decimals'
import { isObject } from '../../values/guards'
import { limitError } from '../../values/limit-error'
import type { Numeral } from './numerals'
import {
  distanceBetween,
  formatNumeral,
  isAtMost,
  magnitudeOf,
  parseNumeral,
  productOf,
  TOO_MANY_DIGITS,
} from './numerals'
import type { FloatWidth } from './ulps'
import { ulpsBetween } from './ulps'

/** How far apart two numbers may be. If several bounds are given, meeting one of them is enough. */
export interface Tolerance {
  /**
   * The greatest difference that is allowed. For dates it is in milliseconds.
   *
   * @default 0.0001, unless `relative` or `ulps` is given
   */
  readonly within?: number | bigint | undefined
  /**
   * The greatest difference that is allowed, as a fraction of the larger of the two numbers. 0.01 is 1%.
   *
   * @default none
   */
  readonly relative?: number | undefined
  /**
   * How many representable floats apart the two numbers may be. In a `Float32Array` these are 32-bit floats.
   *
   * @default none
   */
  readonly ulps?: number | undefined
}

type Quantity = number | bigint

const RATIO_SCALE = 2n ** 128n

export function isMeasurable(value: unknown): value is Quantity | DateValue {
  return typeof value === 'number' || typeof value === 'bigint' || isDateValue(value)
}

const isWhole = (value: Quantity): boolean => typeof value === 'bigint' || Number.isInteger(value)
const magnitude = (value: bigint): bigint => (value < 0n ? -value : value)

/**
 * The distance between two whole numbers, or undefined if it is within the tolerance. They are compared as bigints, so
 * no size loses precision.
 */
function wholeGap(left: bigint, right: bigint, { within, relative }: Tolerance): Quantity | undefined {
  const gap = magnitude(left - right)
  if (within !== undefined && gap <= within) return undefined
  // biome-ignore lint/complexity/useMathMinMax: Math.max takes no bigints
  const larger = magnitude(left) > magnitude(right) ? magnitude(left) : magnitude(right)
  return relative && Number((gap * RATIO_SCALE) / larger) / Number(RATIO_SCALE) <= relative ? undefined : gap
}

function fractionalGap(left: number, right: number, { within = 0, relative = 0 }: Tolerance): Quantity | undefined {
  const gap = Math.abs(left - right)
  const larger = Math.max(Math.abs(left), Math.abs(right))
  if (!Number.isFinite(larger)) return gap
  const bound = Math.max(Number(within), relative * larger)
  return bound > 0 && gap <= bound + Number.EPSILON * larger ? undefined : gap
}

function gapBetween(left: Quantity, right: Quantity, tolerance: Tolerance): Quantity | undefined {
  if (left <= right && left >= right) return undefined
  return isWhole(left) && isWhole(right)
    ? wholeGap(BigInt(left), BigInt(right), tolerance)
    : fractionalGap(Number(left), Number(right), tolerance)
}

function tooFar(actual: unknown, expected: unknown, describeGap: () => string): Outcome {
  const reason = (): string => `it is off by ${describeGap()}`
  return {
    status: 'mismatch',
    reason,
    sides: { actual, expected },
    summary: () => `expected about ${print(expected)}, got ${print(actual)}: ${reason()}`,
  }
}

/** Rounds to twelve digits, so that a failure says 0.006 and not 0.006000000000000227. */
const formatGap = (gap: Quantity): string => String(typeof gap === 'number' ? Number(gap.toPrecision(12)) : gap)

const hasOnlyUlps = ({ within, relative }: Tolerance): boolean => within === undefined && relative === undefined

const ULPS_NEED_FLOATS = invalid('ulps counts the steps between floats; for bigints, decimals and dates, give within')
const NO_DISTANCE = invalid('NaN and an invalid Date have no distance to anything')
const RELATIVE_TO_1970 = invalid(
  'relative measures dates from 1970, so it says nothing of how close they are; give within',
)

/** Whether two dates are within some milliseconds. */
export function judgeDateCloseness(actual: unknown, expected: unknown, tolerance: Tolerance): Outcome {
  const { within = 0, relative } = tolerance
  const [left, right] = [instantOf(actual), instantOf(expected)]
  if (left === undefined || right === undefined) return NO_DISTANCE
  const gap = Math.abs(millisecondsBetween(left, right))
  if (gap <= within) return MATCH
  if (hasOnlyUlps(tolerance)) return ULPS_NEED_FLOATS
  return relative && gapBetween(left, right, { relative }) === undefined
    ? RELATIVE_TO_1970
    : tooFar(actual, expected, () => `${formatGap(gap)} ms`)
}

function judgeNumbers(actual: Quantity, expected: Quantity, tolerance: Tolerance, width: FloatWidth): Outcome {
  if (Number.isNaN(actual) || Number.isNaN(expected)) return NO_DISTANCE
  const gap = gapBetween(actual, expected, tolerance)
  if (gap === undefined) return MATCH
  const { ulps } = tolerance
  const areFloats = typeof actual === 'number' && typeof expected === 'number'
  if (!areFloats && hasOnlyUlps(tolerance)) return ULPS_NEED_FLOATS
  const steps = areFloats && ulps !== undefined ? ulpsBetween(actual, expected, width) : undefined
  if (steps === undefined) return tooFar(actual, expected, () => formatGap(gap))
  return steps <= (ulps as number)
    ? MATCH
    : tooFar(actual, expected, () => `${formatGap(gap)}, which is ${plural(steps, 'ulp')}`)
}

function isWithinBounds(gap: Numeral, ends: readonly Numeral[], { within, relative }: Tolerance): boolean {
  if (within === Number.POSITIVE_INFINITY || relative === Number.POSITIVE_INFINITY) return true
  const [absolute, fraction] = [within, relative].map((bound) => parseNumeral(String(bound ?? 0)))
  if (!absolute || !fraction) throw limitError(TOO_MANY_DIGITS)
  return isAtMost(gap, absolute) || ends.some((end) => isAtMost(gap, productOf(magnitudeOf(end), fraction)))
}

/**
 * Compares a decimal with a decimal, a number or a bigint. A number is read by its text, so 0.1 means exactly one
 * tenth.
 */
function judgeNumerals(actual: unknown, expected: unknown, tolerance: Tolerance): Outcome {
  const texts = [actual, expected].map((value) => numeralOf(value) ?? String(value))
  if (texts.includes('NaN')) return NO_DISTANCE
  if (texts[0] === texts[1]) return MATCH
  if (texts.some((text) => text.endsWith('Infinity'))) return tooFar(actual, expected, () => 'Infinity')
  const [left, right] = texts.map(parseNumeral)
  if (!left || !right) return overLimit(TOO_MANY_DIGITS)
  const gap = distanceBetween(left, right)
  if (isWithinBounds(gap, [left, right], tolerance)) return MATCH
  return hasOnlyUlps(tolerance) ? ULPS_NEED_FLOATS : tooFar(actual, expected, () => formatNumeral(gap))
}

/**
 * Compares two decimals. Their text fields, such as a currency, must be equal too, so 10 EUR is never close to 10 USD.
 */
function judgeDecimals(actual: unknown, expected: unknown, tolerance: Tolerance): Outcome {
  const amounts = judgeNumerals(actual, expected, tolerance)
  if (!isObject(actual) || !isObject(expected)) return amounts
  return both(amounts, finish(strictComparison().compare(textsIn(actual), textsIn(expected))))
}

const isQuantity = (value: unknown): value is Quantity => typeof value === 'number' || typeof value === 'bigint'

/**
 * Whether a subject is close to a number, a bigint, a decimal or a date. `beCloseTo` and the `tolerance` option both
 * use this. `width` says whether `ulps` counts 32-bit or 64-bit floats.
 */
export function judgeCloseness(
  actual: unknown,
  expected: unknown,
  tolerance: Tolerance,
  width: FloatWidth = 64,
): Outcome {
  if (isQuantity(actual) && isQuantity(expected)) return judgeNumbers(actual, expected, tolerance, width)
  const isOnDates = isDateValue(expected)
  if (isOnDates && isDateValue(actual)) return judgeDateCloseness(actual, expected, tolerance)
  if (!isOnDates && (isQuantity(actual) || isDecimal(actual))) return judgeDecimals(actual, expected, tolerance)
  return invalid(() => `${print(actual)} is not a ${isOnDates ? 'Date' : 'number'}, as ${print(expected)} is`)
}
