import fc from 'fast-check'
import * as entry from 'nimble-matchers'
import { failureOf, MATCH, MISMATCH, statusOf } from '#support'

const nimble = { ...entry }
const { equal, not, satisfyAllOf, satisfyAnyOf } = nimble
const check = (...parts) => fc.assert(fc.property(...parts), { seed: 2026, numRuns: 300 })

// A small universe, so that matches, mismatches and invalid verdicts are all common.
const leaf = fc.constantFrom(0, 1, 2, 'a', 'ab', '', true, null, undefined, NaN)
const { subject } = fc.letrec((tie) => ({
  subject: fc.oneof(
    { maxDepth: 2 },
    leaf,
    fc.array(tie('subject'), { maxLength: 3 }),
    fc.array(leaf, { maxLength: 3 }).map((items) => new Set(items)),
    fc.record({ a: tie('subject'), b: leaf }, { requiredKeys: [], noNullPrototype: true }),
  ),
}))

const { call, matcher } = fc.letrec((tie) => {
  const inner = tie('matcher')
  const list = fc.array(fc.oneof(inner, leaf), { maxLength: 3 })
  const named = (names, ...args) => fc.tuple(fc.constantFrom(...names.split(' ')), fc.tuple(...args))
  return {
    call: fc.oneof(
      { maxDepth: 3 },
      fc.oneof(
        named('beEmpty beNil beTrue'),
        named('startWith endWith haveKey matchDeeply', leaf),
        named('beInTheRangeOf', fc.constant(0), fc.nat(2)),
        named('beKindOf', fc.constantFrom(Array, Object, String)),
      ),
      named('allPass bePresent containElementSatisfying haveSizeOf startWith', inner),
      named('beIn beSupersetOf containExactly containExactlyInAnyOrder containInOrder containOnly', list),
      named('satisfyAllOf satisfyAnyOf haveEntry', inner, inner),
      named('haveProperties', fc.record({ a: inner })),
    ),
    matcher: fc
      .tuple(tie('call'), fc.boolean())
      .map(([[name, args], negates]) => (negates ? not : equal)(nimble[name](...args))),
  }
})

it('meets all three verdicts often', () => {
  const statuses = fc.sample(fc.tuple(subject, matcher), { seed: 1, numRuns: 300 }).map((pair) => statusOf(...pair))
  for (const status of ['match', 'mismatch', 'invalid'])
    expect(statuses.filter((each) => each === status).length).toBeGreaterThan(40)
})

it("obeys De Morgan's laws", () => {
  check(subject, matcher, matcher, (value, left, right) => {
    expect(statusOf(value, not(satisfyAllOf(left, right)))).toBe(statusOf(value, satisfyAnyOf(not(left), not(right))))
    expect(statusOf(value, not(left.or(right)))).toBe(statusOf(value, not(left).and(not(right))))
    expect(statusOf([value], not(nimble.allPass(left)))).toBe(
      statusOf([value], nimble.containElementSatisfying(not(left))),
    )
  })
})

it('obeys double negation', () => {
  check(subject, matcher, (value, condition) => {
    expect(statusOf(value, not(not(condition)))).toBe(statusOf(value, condition))
  })
})

it('passes in one polarity at most, and alike as a method and as a value', () => {
  check(subject, call, (value, [name, args]) => {
    const method = `to${name[0].toUpperCase()}${name.slice(1)}`
    const status = statusOf(value, nimble[name](...args))
    const passes = [expect(value), expect(value).not].map((assertion) => !failureOf(() => assertion[method](...args)))
    expect(passes).toEqual([status === MATCH, status === MISMATCH])
  })
})

describe('equal, on data where the runners agree with each other', () => {
  const data = fc.anything({
    maxDepth: 3,
    maxKeys: 4,
    withBigInt: true,
    withDate: true,
    withMap: true,
    withSet: true,
    withTypedArray: true,
    withSparseArray: true,
  })
  const runnerSays = (left, right) => (failureOf(() => expect(left).toEqual(right)) ? MISMATCH : MATCH)
  const pairs = [fc.clone(data, 2), fc.tuple(data, data), fc.tuple(subject, subject)]

  it("agrees with the runner's toEqual", () => {
    for (const pair of pairs) {
      check(pair, ([left, right]) => {
        expect(statusOf([left], equal([right]))).toBe(runnerSays([left], [right]))
      })
    }
  })

  it('finds the same equality by fingerprint', () => {
    for (const pair of pairs) {
      check(pair, ([left, right]) => {
        expect(statusOf([[left], 1], nimble.containExactlyInAnyOrder([1, [right]]))).toBe(
          statusOf([left], equal([right])),
        )
      })
    }
  })
})
