import {
  allPass,
  beCase,
  beCloseTo,
  beGreaterThan,
  beKindOf,
  conformTo,
  defineMatcher,
  haveProperties,
  satisfy,
  startWith,
} from 'nimble-matchers'
import { mocks } from '#runner'
import { Dog, failureOf, MATCH, statusOf } from '#support'

// These names can land in a user's snapshot file.
it.each([
  [beKindOf(Dog), 'beKindOf([class Dog])'],
  [allPass(haveProperties({ a: startWith('x', 1) })), "allPass(haveProperties({ a: startWith('x', 1) }))"],
  [beGreaterThan(1).and(2).or(3), 'beGreaterThan(1).and(2).or(3)'],
  [defineMatcher({ match: () => true, message: (host) => `be on ${host}` })('a'), 'Matcher<be on a>'],
])('keeps its printed name: %s', (matcher, name) => expect(matcher.toAsymmetricMatcher()).toBe(name))

it('prints in a snapshot', () => {
  expect([beGreaterThan(1)]).toMatchInlineSnapshot(`
    [
      beGreaterThan(1),
    ]
  `)
})

it("prints in the runner's own failure", () => {
  expect(failureOf(() => expect(0).toEqual(beGreaterThan(1)))).toContain('beGreaterThan(1)')
})

it('works in toHaveBeenCalledWith, where invalid is no match', () => {
  const spy = mocks.fn()
  spy('a')
  expect(spy).toHaveBeenCalledWith(startWith('a'))
  expect(() => expect(spy).toHaveBeenCalledWith(beGreaterThan(1))).toThrow('beGreaterThan(1)')
})

it('prints the same as text, as JSON and in the console', () => {
  const matcher = beGreaterThan(1).or(0)
  const printed = [
    `${matcher}`,
    JSON.parse(JSON.stringify(matcher)),
    matcher[Symbol.for('nodejs.util.inspect.custom')](),
  ]
  expect(printed).toEqual(Array(3).fill('beGreaterThan(1).or(0)'))
})

it('takes a function that is a matcher as one, and not as a callback', () => {
  const always = Object.assign(() => false, { asymmetricMatch: () => true })
  const statuses = [
    statusOf(1, always),
    statusOf({ a: 1 }, beCase('a', 1, always)),
    statusOf({ a: 1 }, conformTo({ a: always })),
  ]
  expect(statuses).toEqual([MATCH, MATCH, MATCH])
})

it('takes undefined for an option or a description that is left out', () => {
  const matchers = [beCloseTo(1, undefined), beCloseTo(1, { within: undefined }), satisfy(() => true, undefined)]
  matchers.push(defineMatcher({ prerequisite: undefined, match: () => true, message: 'pass' })())
  expect(matchers.map((matcher) => statusOf(1, matcher))).toEqual(Array(4).fill(MATCH))
})
