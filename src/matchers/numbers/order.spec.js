import { beGreaterThan, beGreaterThanOrEqualTo, beInTheRangeOf, beLessThan, beLessThanOrEqualTo } from 'nimble-matchers'
import { badArguments, INVALID, MATCH, MISMATCH, statusOf, verdicts } from '#support'

const SCALES = [
  [1, 2, 3],
  [1n, 2, 3n],
  ['a', 'b', 'c'],
  [new Date(1), new Date(2), new Date(3)],
]

describe.each([
  ['beLessThan', beLessThan, [MATCH, MISMATCH, MISMATCH]],
  ['beLessThanOrEqualTo', beLessThanOrEqualTo, [MATCH, MATCH, MISMATCH]],
  ['beGreaterThan', beGreaterThan, [MISMATCH, MISMATCH, MATCH]],
  ['beGreaterThanOrEqualTo', beGreaterThanOrEqualTo, [MISMATCH, MATCH, MATCH]],
  ['beInTheRangeOf', (bound) => beInTheRangeOf(bound, bound), [MISMATCH, MATCH, MISMATCH]],
])('%s', (_name, make, expected) => {
  it('orders each scale', () => {
    for (const values of SCALES) expect(values.map((value) => statusOf(value, make(values[1])))).toEqual(expected)
  })

  verdicts([
    ['a string and a number', '1', make(2), INVALID, 'only a valid number can be compared with 2'],
    ['a number and a string', 1, make('2'), INVALID],
    ['a Date and a number', new Date(1), make(2), INVALID],
    ['NaN', NaN, make(2), INVALID],
    ['an invalid Date', new Date(NaN), make(new Date(2)), INVALID],
    ['a boolean', true, make(2), INVALID],
  ])

  badArguments([
    [() => make(NaN), 'got NaN'],
    [() => make(null), 'got null'],
  ])
})

verdicts([
  ['the low end', 1, beInTheRangeOf(1, 3, { excludeEnd: true }), MATCH],
  ['the high end', 3, beInTheRangeOf(1, 3, { excludeEnd: false }), MATCH],
  ['the excluded end', 3, beInTheRangeOf(1, 3, { excludeEnd: true }), MISMATCH, 'it is the excluded end'],
  ['below', 0, beInTheRangeOf(1, 3), MISMATCH, 'below the range'],
  ['above', 4, beInTheRangeOf(1, 3), MISMATCH, 'above the range'],
])

it('does not change when a Date does', () => {
  const bound = new Date(5)
  const matcher = beLessThan(bound)
  bound.setTime(0)
  expect(statusOf(new Date(1), matcher)).toBe(MATCH)
})

badArguments([
  [() => beInTheRangeOf(3, 1), 'the low end 3 is above the high end 1'],
  [() => beInTheRangeOf(1, 'z'), 'of different kinds'],
  [() => beInTheRangeOf(1, 2, { excludeEnd: 1 }), 'true or false'],
])
