// Exact arithmetic on numerals, which are numbers read from text such as '-1.5e3'. With it, a value from a decimal
// library never has to be converted to a float.

/** The number `digits × 10 ** exponent`. */
export interface Numeral {
  readonly digits: bigint
  readonly exponent: number
}

/**
 * The most digits that a numeral may have when written out. Subtraction writes it out, and 1e999999999 would use up all
 * memory.
 */
const MAX_DIGITS = 100_000

export const TOO_MANY_DIGITS = 'Limit of 100,000 digits in a decimal exceeded'

/** Reads a finite numeral, such as '-1.5e3'. Undefined if it has too many digits when it is written out. */
export function parseNumeral(text: string): Numeral | undefined {
  const [significand = '', power = '0'] = text.toLowerCase().split('e')
  const [whole = '', fraction = ''] = significand.split('.')
  const exponent = Number(power) - fraction.length
  const length = exponent < 0 ? Math.max(significand.length, -exponent) : significand.length + exponent
  return length > MAX_DIGITS ? undefined : { digits: BigInt(whole + fraction), exponent }
}

/** Scales two numerals to the same exponent, the smaller of the two, so that their digits can be compared. */
function aligned(left: Numeral, right: Numeral): [left: bigint, right: bigint, exponent: number] {
  const exponent = Math.min(left.exponent, right.exponent)
  const scaled = (numeral: Numeral): bigint => numeral.digits * 10n ** BigInt(numeral.exponent - exponent)
  return [scaled(left), scaled(right), exponent]
}

export const magnitudeOf = ({ digits, exponent }: Numeral): Numeral => ({
  digits: digits < 0n ? -digits : digits,
  exponent,
})

export function distanceBetween(left: Numeral, right: Numeral): Numeral {
  const [first, second, exponent] = aligned(left, right)
  return magnitudeOf({ digits: first - second, exponent })
}

export const productOf = (left: Numeral, right: Numeral): Numeral => ({
  digits: left.digits * right.digits,
  exponent: left.exponent + right.exponent,
})

export function isAtMost(left: Numeral, right: Numeral): boolean {
  const [first, second] = aligned(left, right)
  return first <= second
}

/** Past this many zeros, a numeral is written with an exponent. */
const MAX_ZEROS = 20

/** A numeral that is not negative, as text. */
export function formatNumeral({ digits, exponent }: Numeral): string {
  const all = String(digits)
  let end = all.length
  while (end > 1 && all[end - 1] === '0') end--
  const significant = all.slice(0, end)
  const point = all.length + exponent
  if (point < -MAX_ZEROS || point > end + MAX_ZEROS) return `${significant}e${point - end}`
  if (point <= 0) return `0.${'0'.repeat(-point)}${significant}`
  return point >= end ? significant.padEnd(point, '0') : `${significant.slice(0, point)}.${significant.slice(point)}`
}
