import { beCloseTo, beGreaterThan } from 'nimble-matchers'
import {
  badArguments,
  cyclic,
  Dog,
  differencesOf,
  failureOf,
  INVALID,
  MATCH,
  MISMATCH,
  nest,
  statusOf,
  verdicts,
  withBadGetter,
} from '#support'

const near = (value, within) => beCloseTo(value, { within })
const about = (value, relative) => beCloseTo(value, { relative })

verdicts([
  ['inside the default', 1.0001, beCloseTo(1), MATCH],
  ['outside the default', 1.00011, beCloseTo(1, {}), MISMATCH, 'be within 0.0001 of 1'],
  ['an undefined option', 1.0001, near(1, undefined), MATCH],
  ['on the bound, which rounding blurs', 0.8, near(0.7, 0.1), MATCH],
  ['just past the bound', 0.8000001, near(0.7, 0.1), MISMATCH, 'off by 0.1000001'],
  ['below', 0.5, near(0.7, 0.1), MISMATCH],
  ['negative numbers on the bound', -0.8, near(-0.7, 0.1), MATCH],
  ['a bound of 0, which is not widened', 0.1 + 0.2, near(0.3, 0), MISMATCH],
  ['the same number with a bound of 0', 0.3, near(0.3, 0), MATCH],
  ['0 and -0', -0, about(0, 0.1), MATCH],
  ['integers on the bound', 12, near(10, 2), MATCH],
  ['large integers, whose bound is not widened', 2 ** 53 + 2, near(2 ** 53, 1), MISMATCH],
  ['an integer and a fraction', 1, near(1.5, 0.5), MATCH],
  ['a fraction of the larger', 90, about(100, 0.1), MATCH],
  ['a fraction of the larger subject', -100, about(-90, 0.1), MATCH],
  ['past a fraction', 89, about(100, 0.1), MISMATCH, 'a fraction of 0.1'],
  ['a fraction of a fraction', 0.9, about(1, 0.1), MATCH],
  ['past a fraction of a fraction', 0.44, about(0.5, 0.1), MISMATCH],
  ['a fraction, with no default beside it', 0.00001, about(0, 0.1), MISMATCH],
  ['only within of both', 0.5, beCloseTo(0, { within: 1, relative: 0.01 }), MATCH],
  ['only relative of both', 995.5, beCloseTo(1000, { within: 1, relative: 0.01 }), MATCH],
  ['bigints', 10n ** 30n + 1n, near(10n ** 30n, 1n), MATCH],
  ['bigints that numbers would confuse', 10n ** 30n - 2n, near(10n ** 30n, 1), MISMATCH, 'off by 2'],
  ['huge bigints by a fraction', 10n ** 400n, about(10n ** 400n + 1n, 1e-9), MATCH],
  ['a bigint and a number', 1n, near(1.05, 0.1), MATCH],
  ['Dates', new Date(100), near(new Date(0), 100), MATCH],
  ['distant Dates', new Date(101), near(new Date(0), 100), MISMATCH, 'off by 101 ms'],
  ['the same infinity', Infinity, beCloseTo(Infinity), MATCH],
  ['the other infinity', -Infinity, near(Infinity, Infinity), MISMATCH],
  ['a number and an infinity', 1, about(Infinity, 1), MISMATCH],
  ['NaN', NaN, beCloseTo(1), INVALID],
  ['an expected NaN', [1], beCloseTo([NaN]), INVALID],
  ['an invalid Date', new Date(NaN), beCloseTo(new Date(0)), INVALID],
  ['a Date and a number', new Date(1), beCloseTo(1), INVALID, 'is not a number'],
  ['a number and a Date', 1, beCloseTo(new Date(1)), INVALID, 'is not a Date'],
  ['a string', '1', beCloseTo(1), INVALID],
  ['nested members', { a: [1.05, 2] }, near({ a: [1, beGreaterThan(1)] }, 0.1), MATCH],
  ['a typed array', new Float32Array([0.1]), beCloseTo([0.1]), MATCH],
  ['a cycle', cyclic({ a: 1 }), beCloseTo(cyclic({ a: 1 })), MATCH],
  ['a longer array', [1, 2], beCloseTo([1]), MISMATCH, 'expected 1 item, got 2'],
  ['a missing key', {}, beCloseTo({ a: 1 }), MISMATCH, '.a: missing'],
  ['a surplus key', { a: 1 }, beCloseTo({}), MISMATCH, '.a: not expected'],
  ['a member of another kind', { a: '1' }, beCloseTo({ a: 1 }), INVALID],
  ['an expected member of another kind', { a: {} }, beCloseTo({ a: 'x' }), INVALID, 'is not a number'],
  ['an object for an array', { length: 0 }, beCloseTo([]), INVALID],
  ['an instance for an object', new Dog(), beCloseTo({ a: 1 }), INVALID],
  ['a getter that throws', withBadGetter('a'), beCloseTo({ a: 1 }), INVALID, '.a'],
])

it('names each member that is off', () => {
  const shared = [5]
  expect(differencesOf({ a: [1, 3], b: shared, c: shared }, near({ a: [1, 2], b: [5], c: [6] }, 0.5))).toEqual([
    'a.1: expected about 2, got 3: it is off by 1',
    'c.0: expected about 6, got 5: it is off by 1',
  ])
})

it('reads an option as a distance, and a number as the runner does', () => {
  expect(failureOf(() => expect(1.1).toBeCloseTo(1, { within: 0.001 }))).toContain('off by 0.1')
  expect(failureOf(() => expect(1.1).toBeCloseTo(1, 0.001))).toBeUndefined()
})

badArguments([
  [() => near(1, -1), 'option within: expected a tolerance'],
  [() => near(1, -1n), 'got -1n'],
  [() => near(1, NaN), 'got NaN'],
  [() => about(1, '1'), 'option relative'],
  [() => beCloseTo(1, { digits: 2 }), "unknown option 'digits'"],
  [() => beCloseTo(1, 0.1), 'an options object (within, relative, ulps)'],
  [() => beCloseTo(NaN), 'a number that is not NaN'],
  [() => beCloseTo('1'), "got '1'"],
  [() => beCloseTo(beGreaterThan(1)), 'got beGreaterThan(1)'],
])

verdicts([
  ['a relative tolerance of 0', 1.5, beCloseTo(1.5, { relative: 0 }), MATCH],
  ['a bigint tolerance of 0', 2n, beCloseTo(1n, { within: 0n }), MISMATCH],
  ['rounding at a large magnitude', 1000.2, beCloseTo(1000.3, { within: 0.1 - 1e-13 }), MATCH],
])

it('is invalid from the level past the limit', () => {
  const deep = (depth) => nest(depth, (inner) => [inner], 1)
  expect([1000, 1001].map((depth) => statusOf(deep(depth), beCloseTo(deep(depth))))).toEqual([MATCH, INVALID])
})

it('includes the allowance for rounding in the bound', () =>
  expect(statusOf(0.5, beCloseTo(0, { within: 0.5 - Number.EPSILON / 2 }))).toBe(MATCH))

badArguments([[() => near(1, '5'), 'a tolerance that is a number']])

it('shows the distance under .not', () =>
  expect(failureOf(() => expect(19.998).not.toBeCloseTo(20, { within: 0.005 }))).toContain('off by 0.002'))
