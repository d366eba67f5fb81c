import { allPass, beGreaterThan, beKindOf, defineMatcher, haveProperties, startWith } from 'nimble-matchers'
import { mocks } from '#runner'
import { Dog, failureOf } from '#support'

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
