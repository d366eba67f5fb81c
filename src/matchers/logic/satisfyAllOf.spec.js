import { anything, beGreaterThan, beLessThan, invalid, not, satisfy, satisfyAllOf, satisfyAnyOf } from 'nimble-matchers'
import { badArguments, differencesOf, INVALID, MATCH, MISMATCH, messageOf, nest, statusOf } from '#support'

const giving = { [MATCH]: anything(), [MISMATCH]: satisfy(() => false), [INVALID]: satisfy(() => invalid()) }

it.each([
  [MATCH, MATCH, MATCH, MATCH],
  [MATCH, MISMATCH, MISMATCH, MATCH],
  [MATCH, INVALID, INVALID, MATCH],
  [MISMATCH, MISMATCH, MISMATCH, MISMATCH],
  [MISMATCH, INVALID, MISMATCH, INVALID],
  [INVALID, INVALID, INVALID, INVALID],
])('%s and %s: all is %s, any is %s', (first, second, all, any) => {
  for (const [left, right] of [
    [first, second],
    [second, first],
  ].map((pair) => pair.map((status) => giving[status]))) {
    const matchers = [satisfyAllOf(left, right), left.and(right), satisfyAnyOf(left, right), left.or(right)]
    expect(matchers.map((matcher) => statusOf(null, matcher))).toEqual([all, all, any, any])
  }
})

it('negates a match and a mismatch, and keeps invalid', () => {
  expect([MATCH, MISMATCH, INVALID].map((status) => statusOf(null, not(giving[status])))).toEqual([
    MISMATCH,
    MATCH,
    INVALID,
  ])
})

it('groups a chain from the left', () => {
  expect(statusOf(1, giving.match.or(giving.match).and(giving.mismatch))).toBe(MISMATCH)
  expect(statusOf(1, giving.mismatch.and(giving.match).or(giving.match))).toBe(MATCH)
})

it('does not count a long chain as nesting', () => {
  expect(
    statusOf(
      1,
      nest(2000, (chain) => chain.and(1), anything()),
    ),
  ).toBe(MATCH)
})

it('names the parts that failed, and no other', () => {
  const matcher = satisfyAllOf(beGreaterThan(77), beLessThan(88), 6)
  expect(differencesOf(5, matcher)).toEqual([': expected to be greater than 77, got 5', ': expected 6, got 5'])
  expect(messageOf(5, matcher)).not.toContain('88')
  expect(differencesOf(5, satisfyAnyOf(1, 2))).toEqual([
    ': alternative 1: expected 1, got 5',
    ': alternative 2: expected 2, got 5',
  ])
})

badArguments([
  [() => satisfyAllOf(), 'an argument is missing'],
  [() => anything().and(anything), 'and: anything was left uncalled'],
  [() => anything().or(1, 2), 'or: there are too many arguments'],
])

it('applies a mix of .and and .or from left to right', () => {
  const [yes, no] = [giving[MATCH], giving[MISMATCH]]
  expect([statusOf(1, yes.or(no).and(yes)), statusOf(1, yes.and(no).or(no))]).toEqual([MATCH, MISMATCH])
})
