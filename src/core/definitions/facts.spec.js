import { allParts, allPass, defineMatcher, invalid, not, part, withFacts } from 'nimble-matchers'
import { mocks } from '#runner'
import { badArguments, differencesOf, factsOf, INVALID, MATCH, messageOf, statusOf, verdicts } from '#support'

const named = (match, parts) => defineMatcher({ name: 'beFine', match, message: 'be fine', ...parts })()
const startWithOne = named((list) => withFacts(part(0, list[0], 1), { Count: () => String(list.length) }))

it('shows its facts in a failure, plain, negated or invalid', () => {
  expect(factsOf([2, 2], startWithOne)).toMatchObject({ Count: '2', But: '[0]: expected 1, got 2' })
  expect(factsOf([1], not(startWithOne))).toMatchObject({ Count: '1', But: '[0] is 1' })
  expect(
    factsOf(
      1,
      named(() => withFacts(invalid('odd'), { Seen: ['a', 'b'] })),
    ).Seen,
  ).toBe('a\nb')
})

it("shows them beside the author's own wording", () => {
  const matcher = named(() => withFacts(false, { Seen: 'a' }), { failureMessage: () => 'no' })
  expect(messageOf(1, matcher)).toBe('no\nSeen: a')
})

it('gives a nested fact its path, and keeps those of several parts', () => {
  expect(factsOf([[1], [2, 2, 2]], allPass(startWithOne)).Count).toBe('[1]: 3')
  const two = named(() => allParts([withFacts(false, { First: 'a' }), withFacts(false, { Second: 'b' })]))
  expect(factsOf(1, two)).toMatchObject({ First: 'a', Second: 'b' })
})

it('adds no difference, and words nothing on a pass', () => {
  expect(differencesOf([2], startWithOne)).toEqual(['0: expected 1, got 2'])
  const fact = mocks.fn()
  expect([
    statusOf(
      1,
      named(() => withFacts(true, { Seen: fact })),
    ),
    fact.mock.calls,
  ]).toEqual([MATCH, []])
})

it('keeps any labels and any number of them as short text', () => {
  const many = Object.fromEntries(Array.from({ length: 200 }, (_, index) => [`Fact ${index}`, 'a']))
  const message = messageOf(
    1,
    named(() => withFacts(false, { constructor: 'a', 'at home': 'b', 'x\ny': 'c', ...many })),
  )
  expect(message).toMatch(/^constructor: +a\n\| at home: +b\nx\\ny: +c$/m)
  expect(message).toMatch(/… 1\d\d more facts/)
})

verdicts([['dropped', 1, named(() => withFacts(false, { Seen: 'a' }) && true), INVALID, 'did not return it']])

badArguments([
  [() => withFacts(true, 'a'), 'withFacts: expected an object with a reason for each label'],
  [() => withFacts(true, { Count: 3 }), 'withFacts: Count: the reason must be a string'],
])
