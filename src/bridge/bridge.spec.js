import {
  addMatchers,
  allPass,
  beEmpty,
  beGreaterThan,
  bridge,
  defineMatcher,
  equal,
  haveSizeOf,
  matchers,
} from 'nimble-matchers'
import { badArguments, failureOf, later, rejectionOf } from '#support'

const beMultipleOf = defineMatcher({
  match: (actual, base) => actual % base === 0,
  message: (base) => `be a multiple of ${base}`,
})

expect.extend(
  bridge({
    beMultipleOf,
    toBeAbove: beGreaterThan,
    total: () => haveSizeOf(1).and(allPass(beMultipleOf(2))),
    beBroken: () => true,
  }),
)

it("makes a method of a user's matcher, in every form", async () => {
  const failures = [6, 7, null].flatMap((subject) =>
    [expect(subject), expect(subject).not].map((assertion) => !!failureOf(() => assertion.toBeMultipleOf(3))),
  )
  expect(failures).toEqual([false, true, true, false, true, true])
  expect([6, 7]).toEqual([expect.toBeMultipleOf(3), expect.not.toBeMultipleOf(3)])
  expect(await rejectionOf(expect(Promise.reject(7)).rejects.toBeMultipleOf(3))).toContain(
    'expect(received).rejects.toBeMultipleOf(expected)',
  )
})

it('takes built-in and composed matchers, and keeps a name that is spelt toX', () => {
  expect(failureOf(() => expect(1).toBeAbove(1))).toContain('to be greater than 1')
  expect(failureOf(() => expect([3]).toTotal())).toContain('[0]: expected to be a multiple of 2')
})

it('fails in both polarities if the function returns no matcher', () => {
  for (const assertion of [expect(1), expect(1).not])
    expect(failureOf(() => assertion.toBeBroken())).toContain('to return a matcher, got true')
})

it('makes invalid no match in both asymmetric forms', () => {
  expect([expect.toStartWith('a'), expect.not.toStartWith('a')].map((form) => form.asymmetricMatch(1))).toEqual([
    false,
    false,
  ])
})

it('throws for a bad argument of an asymmetric form, which an outer .not cannot turn into a pass', () => {
  expect(() => expect([1]).not.toEqual([expect.toBeKindOf(undefined)])).toThrow('expected a class')
})

it('counts one assertion for a method', () => {
  expect.assertions(3)
  expect([[1]]).toAllPass(haveSizeOf(1))
  expect(1).toBeCloseTo(1, { within: 1 })
  expect(() => JSON.parse('')).toThrowError({ errorType: SyntaxError })
})

it('has a table of every method but the two shared ones', () => {
  expect(Object.keys(matchers)).toEqual(expect.arrayContaining(['toMeet', 'toBeKindOf', 'toEventually']))
  for (const name of ['toBeCloseTo', 'toThrowError', 'toEqual', 'toContain', 'toHaveValue'])
    expect(matchers).not.toHaveProperty(name)
})

describe('addMatchers', () => {
  const added = addMatchers({
    beDivisibleBy: beMultipleOf,
    passLater: later,
    passTwoLater: () => later(2),
    allPassLater: () => allPass(later(2)),
  })

  it('adds methods and their asymmetric forms, and returns nothing', () => {
    expect([added, failureOf(() => expect(6).toBeDivisibleBy(3))]).toEqual([undefined, undefined])
    expect(failureOf(() => expect([7]).toEqual([expect.toBeDivisibleBy(3)]))).toContain('toBeDivisibleBy')
  })

  it('makes a method that returns a promise of a matcher that takes time, and of no other', async () => {
    expect(await rejectionOf(expect(1).toPassLater(2))).toContain('expected 2, got 1')
    expect(await rejectionOf(expect(2).not.toPassTwoLater())).toContain('not to pass later')
    expect(failureOf(() => expect([2]).toAllPassLater())).toContain('toMeetAsync')
    expect(() => expect([1]).toEqual([expect.not.toPassLater(2)])).toThrow('no asymmetric form')
  })
})

badArguments([
  [() => addMatchers({ equal }), "addMatchers: 'equal' would replace the runner's own toEqual"],
  [() => bridge({ equal }), "would replace the runner's own toEqual"],
  [() => bridge({ toThrow: beEmpty }), "would replace the runner's own toThrow"],
  [() => bridge({ beBare: beEmpty() }), 'wrap it in () =>'],
  [() => bridge({ beBare: beEmpty, toBeBare: beEmpty }), 'two keys would both become toBeBare'],
  [() => bridge({ '': beEmpty }), 'needs a name'],
  [() => bridge([beEmpty]), 'an object of matchers by name'],
])
