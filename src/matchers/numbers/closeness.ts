import { MATCH, type Outcome } from '../../outcome/outcome'
import { invalid } from '../../outcome/verdict'
import { print } from '../../print/print'
import { type DateValue, instantOf, isDateValue, millisecondsBetween } from '../../values/dates'

/** With both bounds, either is enough. With neither, `within` is 0.0001. */
export interface Tolerance {
  /** The greatest difference allowed, inclusive. Milliseconds for Dates. */
  readonly within?: number | bigint | undefined
  /** The greatest difference allowed, as a fraction of the larger magnitude. */
  readonly relative?: number | undefined
}

type Quantity = number | bigint

const RATIO_SCALE = 2n ** 128n

export function isMeasurable(value: unknown): value is Quantity | DateValue {
  return typeof value === 'number' || typeof value === 'bigint' || isDateValue(value)
}

const isWhole = (value: Quantity): boolean => typeof value === 'bigint' || Number.isInteger(value)
const magnitude = (value: bigint): bigint => (value < 0n ? -value : value)

/** Whole numbers have no rounding error, so they are compared exactly, at any size. */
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

function tooFar(actual: unknown, expected: unknown, gap: Quantity, unit = ''): Outcome {
  const reason = (): string => `it is off by ${typeof gap === 'number' ? Number(gap.toPrecision(12)) : gap}${unit}`
  return {
    status: 'mismatch',
    reason,
    sides: { actual, expected },
    summary: () => `expected about ${print(expected)}, got ${print(actual)}: ${reason()}`,
  }
}

const NO_DISTANCE = invalid('NaN and an invalid Date have no distance to anything')
const RELATIVE_TO_1970 = invalid(
  'relative measures dates from 1970, so it says nothing of how close they are; give within',
)

/** Whether two dates are within some milliseconds. */
export function judgeDateCloseness(actual: unknown, expected: unknown, { within = 0, relative }: Tolerance): Outcome {
  const [left, right] = [instantOf(actual), instantOf(expected)]
  if (left === undefined || right === undefined) return NO_DISTANCE
  const gap = Math.abs(millisecondsBetween(left, right))
  if (gap <= within) return MATCH
  return relative && gapBetween(left, right, { relative }) === undefined
    ? RELATIVE_TO_1970
    : tooFar(actual, expected, gap, ' ms')
}

/** Whether two numbers, bigints or dates are close. */
export function judgeCloseness(actual: unknown, expected: Quantity | DateValue, tolerance: Tolerance): Outcome {
  const isOnDates = typeof expected === 'object'
  if (!isMeasurable(actual) || (typeof actual === 'object') !== isOnDates) {
    return invalid(() => `${print(actual)} is not a ${isOnDates ? 'Date' : 'number'}, as ${print(expected)} is`)
  }
  if (isOnDates) return judgeDateCloseness(actual, expected, tolerance)
  if (Number.isNaN(actual) || Number.isNaN(expected)) return NO_DISTANCE
  const gap = gapBetween(actual as Quantity, expected, tolerance)
  return gap === undefined ? MATCH : tooFar(actual, expected, gap)
}
