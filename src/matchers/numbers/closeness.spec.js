import fc from 'fast-check'
import { beCloseTo, haveProperties, matchDeeply } from 'nimble-matchers'
import { badArguments, Dog, INVALID, MATCH, MISMATCH, statusOf, verdicts } from '#support'

/** Keeps its digits and its exponent apart, as big.js does. The real libraries are tried from the packed package. */
class Dec {
  constructor(text, fields) {
    Object.assign(this, { text, exponent: text.split('.')[0].length }, fields)
  }
  cmp() {}
  toString() {
    return this.text
  }
}

class Price extends Dec {
  #currency
  constructor(text, currency) {
    super(text)
    this.#currency = currency
  }
  get currency() {
    return this.#currency
  }
  get formatted() {
    return `${this.text} ${this.#currency}`
  }
}

const dec = (text, fields) => new Dec(text, fields)

/** The same rows for `beCloseTo` and for the option `tolerance`, in order and in any order. */
const inEveryForm = (rows) =>
  verdicts(
    rows.flatMap(([title, actual, expected, tolerance, ...rest]) => [
      [title, actual, beCloseTo(expected, tolerance), ...rest],
      [`${title}, in matchDeeply`, [actual], matchDeeply([expected], { tolerance }), ...rest],
      [`${title}, in haveProperties`, { a: actual }, haveProperties({ a: expected }, { tolerance }), ...rest],
      [
        `${title}, in any order`,
        ['a', actual],
        matchDeeply([expected, 'a'], { tolerance, ignoreOrder: true }),
        rest[0],
      ],
    ]),
  )

describe('decimals', () => {
  const within = (bound) => ({ within: bound })
  inEveryForm([
    ['inside the bound', dec('1.001'), dec('1'), within(0.01), MATCH],
    ['on the bound', dec('0.8'), dec('0.7'), within(0.1), MATCH],
    ['past it by less than a float shows', dec('0.80000000000000000001'), dec('0.7'), within(0.1), MISMATCH],
    ['whose inner fields are close', dec('10'), dec('100'), within(1), MISMATCH, 'off by 90'],
    ['against a number', dec('0.3'), 0.1 + 0.2, within(1e-16), MATCH],
    ['as the expected value of a number', 2, dec('1.75'), within(0.1), MISMATCH, 'off by 0.25'],
    ['against a bigint', dec('1e30'), 10n ** 30n + 1n, within(1n), MATCH],
    ['by a fraction', dec('-101'), dec('-100'), { relative: 0.01 }, MATCH],
    ['with a tiny gap', dec('1e-40'), dec('0'), within(0), MISMATCH, 'off by 1e-40'],
    ['an infinite one', dec('Infinity'), dec('1'), within(1), MISMATCH],
    ['an infinite distance', dec('1'), dec('1e400'), within(Infinity), MATCH],
    ['an infinite fraction', dec('1'), dec('-1e400'), { relative: Infinity }, MATCH],
    ['one currency', dec('1.01', { unit: 'EUR' }), dec('1', { unit: 'EUR' }), within(1), MATCH],
    ['two currencies', dec('1', { unit: 'EUR' }), dec('1', { unit: 'USD' }), within(1), MISMATCH, '.unit'],
    ['currencies as objects', dec('1', { u: { code: 'A' } }), dec('1', { u: { code: 'B' } }), within(1), MISMATCH],
    ['one private currency', new Price('1.01', 'EUR'), new Price('1', 'EUR'), within(1), MATCH],
    ['two private currencies', new Price('1', 'EUR'), new Price('1', 'USD'), within(1), MISMATCH, '.currency'],
    ['too many digits', dec('1e999999999'), dec('1'), within(1), INVALID, 'Limit of 100,000 digits'],
    ['too many places', dec('1'), dec('1e-999999999'), within(1), INVALID, 'Limit of 100,000 digits'],
    ['ulps alone', dec('1.1'), dec('1'), { ulps: 4 }, INVALID, 'give within'],
  ])

  verdicts([
    ['NaN as the subject', dec('NaN'), beCloseTo(1), INVALID],
    ['NaN under a tolerance', [dec('NaN')], matchDeeply([dec('NaN')], { tolerance: within(1) }), MATCH],
    ['a numeral that is only text', '1', beCloseTo(dec('1')), INVALID],
    ['bytes, which order themselves too', Buffer.from('1'), beCloseTo(1), INVALID],
  ])

  it('agree with BigInt arithmetic', () => {
    const units = fc.bigInt({ min: -(10n ** 40n), max: 10n ** 40n })
    const cases = fc.tuple(units, fc.nat(10 ** 6), fc.integer({ min: -2, max: 2 }), fc.boolean(), fc.nat(30))
    fc.assert(
      fc.property(cases, ([start, bound, excess, isBelow, places]) => {
        const gap = BigInt(bound + excess)
        const [actual, expected] = [isBelow ? start - gap : start + gap, start].map((n) => dec(`${n}e-${places}`))
        const status = Math.abs(bound + excess) <= bound ? MATCH : MISMATCH
        expect(statusOf(actual, beCloseTo(expected, { within: Number(`${bound}e-${places}`) }))).toBe(status)
      }),
      { seed: 5, numRuns: 1000 },
    )
  })
})

describe('ulps', () => {
  inEveryForm([
    ['one step', 0.1 + 0.2, 0.3, { ulps: 1 }, MATCH],
    ['one step too many', 1 + 2 * Number.EPSILON, 1, { ulps: 1 }, MISMATCH, 'which is 2 ulps'],
    ['no default beside it', 1.00001, 1, { ulps: 0 }, MISMATCH],
    ['across zero', -Number.MIN_VALUE, Number.MIN_VALUE, { ulps: 2 }, MATCH],
    ['large whole numbers', 2 ** 53 + 2, 2 ** 53, { ulps: 1 }, MATCH],
    ['the step to infinity', Number.MAX_VALUE, Infinity, { ulps: 5 }, MISMATCH],
    ['only within of both', 1e-20, 0, { ulps: 1, within: 1e-12 }, MATCH],
    ['only ulps of both', 1e300 * (1 + Number.EPSILON), 1e300, { ulps: 2, within: 1e-12 }, MATCH],
    ['a step of a Float32Array', Float32Array.of(1 + 2 ** -23), Float32Array.of(1), { ulps: 1 }, MATCH],
    ['two of them', Float32Array.of(1 + 2 ** -22), Float32Array.of(1), { ulps: 1 }, MISMATCH, '2 ulps'],
    ['that step in a Float64Array', Float64Array.of(1 + 2 ** -23), Float64Array.of(1), { ulps: 1 }, MISMATCH],
  ])

  verdicts([
    ['a Float32Array against plain numbers', Float32Array.of(0.1), beCloseTo([0.1], { ulps: 0 }), MATCH],
    ['bigints', 2n, beCloseTo(1n, { ulps: 1 }), INVALID],
    ['dates', new Date(1), beCloseTo(new Date(0), { ulps: 1 }), INVALID],
  ])

  it.each([
    [Float64Array, BigUint64Array, 2n ** 62n],
    [Float32Array, Uint32Array, 2n ** 30n],
  ])('agree with counting the bits of a %p', (Floats, Bits, most) => {
    const floatAt = (position) => {
      const bits = position < 0n ? -position : position
      const [value] = new Floats(Bits.of(Bits === Uint32Array ? Number(bits) : bits).buffer)
      return Floats.of(position < 0n ? -value : value)
    }
    const positions = fc.oneof(fc.bigInt({ min: -most, max: most }), fc.bigInt({ min: -9n, max: 9n }))
    fc.assert(
      fc.property(positions, fc.integer({ min: -9, max: 9 }), fc.nat(9), (position, steps, ulps) => {
        expect(statusOf(floatAt(position + BigInt(steps)), beCloseTo(floatAt(position), { ulps }))).toBe(
          Math.abs(steps) <= ulps ? MATCH : MISMATCH,
        )
      }),
      { seed: 7, numRuns: 1000 },
    )
  })
})

describe('Maps and instances', () => {
  class Vector {
    constructor(x, unit = 'm') {
      Object.assign(this, { x, unit })
    }
  }
  class Reading {
    #unit
    constructor(value, unit) {
      this.value = value
      this.#unit = unit
    }
    get unit() {
      return this.#unit
    }
  }
  const near = (expected) => beCloseTo(expected, { within: 0.1 })
  const map = (entries) => new Map(Object.entries(entries))
  verdicts([
    ['a Map, in any order', map({ a: 1.05, b: 2 }), near(map({ b: 2, a: 1 })), MATCH],
    ['a value that is off', map({ a: 2 }), near(map({ a: 1 })), MISMATCH, '.a: expected about 1, got 2'],
    ['a missing key', map({}), near(map({ a: 1 })), MISMATCH, '.a: missing'],
    ['a surplus key', map({ a: 1 }), near(map({})), MISMATCH, '.a: not expected'],
    ['an object for a Map', { a: 1 }, near(map({ a: 1 })), INVALID, 'is not a Map'],
    ['an instance', new Vector(1.05), near(new Vector(1)), MATCH],
    ['a field that is off', new Vector(2), near(new Vector(1)), MISMATCH, '.x: expected about 1'],
    ['another unit', new Vector(1, 'ft'), near(new Vector(1)), MISMATCH, ".unit: expected 'm', got 'ft'"],
    ['an instance against a plain object', new Vector(1.05), near({ x: 1, unit: 'm' }), MATCH],
    ['a decimal as a field', new Vector(dec('10')), near(new Vector(dec('100'))), MISMATCH, '.x'],
    ['another private unit', new Reading(1, 'ft'), near(new Reading(1, 'm')), MISMATCH, '.unit'],
  ])
})

badArguments([
  [() => beCloseTo(1, { ulps: -1 }), 'option ulps: expected a whole number of steps that is not negative, got -1'],
  [() => beCloseTo(1, { ulps: 1.5 }), 'got 1.5'],
  [() => matchDeeply(1, { tolerance: { ulps: 0.5 } }), 'got 0.5'],
  [() => beCloseTo(dec('NaN')), 'a number that is not NaN'],
  [() => beCloseTo(new Dog()), 'got Dog'],
])
