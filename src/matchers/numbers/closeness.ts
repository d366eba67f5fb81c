import { MATCH, type Outcome } from '../../outcome/outcome'
import { invalid, mismatch } from '../../outcome/verdict'
import { print } from '../../print/print'
import { isDate } from '../../values/guards'

/** With both bounds, either is enough. With neither, `within` is 0.0001. */
export interface Tolerance {
  /** The greatest difference allowed, inclusive. Milliseconds for Dates. */
  readonly within?: number | bigint | undefined
  /** The greatest difference allowed, as a fraction of the larger magnitude. */
  readonly relative?: number | undefined
}

type Quantity = number | bigint

const RATIO_SCALE = 2n ** 128n

export function isMeasurable(value: unknown): value is Quantity | Date {
  return typeof value === 'number' || typeof value === 'bigint' || isDate(value)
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

/** Whether two numbers, bigints or Dates are close. */
export function judgeCloseness(actual: unknown, expected: Quantity | Date, tolerance: Tolerance): Outcome {
  if (!isMeasurable(actual) || isDate(actual) !== isDate(expected)) {
    return invalid(() => `${print(actual)} is not a ${isDate(expected) ? 'Date' : 'number'}, as ${print(expected)} is`)
  }
  const left = actual.valueOf()
  const right = expected.valueOf()
  if (Number.isNaN(left) || Number.isNaN(right)) return invalid('NaN and an invalid Date have no distance to anything')
  if (left <= right && left >= right) return MATCH
  const gap =
    isWhole(left) && isWhole(right)
      ? wholeGap(BigInt(left), BigInt(right), tolerance)
      : fractionalGap(Number(left), Number(right), tolerance)
  if (gap === undefined) return MATCH
  const reason = (): string =>
    `it is off by ${typeof gap === 'number' ? Number(gap.toPrecision(12)) : gap}${isDate(actual) ? ' ms' : ''}`
  return {
    ...mismatch(reason),
    sides: { actual, expected },
    summary: () => `expected about ${print(expected)}, got ${print(actual)}: ${reason()}`,
  }
}
