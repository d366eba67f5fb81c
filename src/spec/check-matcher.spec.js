import { beEmpty, beGreaterThan, checkMatcher, defineMatcher, mismatch } from 'nimble-matchers'
import { badArguments, later, rejectionOf, throwing, withBadGetter } from '#support'

const SAMPLES = { matches: [2], mismatches: [1] }
const beTwo = (parts) => defineMatcher({ name: 'beTwo', match: (n) => n === 2, message: 'be two', ...parts })()
const boom = throwing(new Error('boom'))

it('resolves to the messages of the mismatches, and then of the invalid subjects', async () => {
  const messages = await checkMatcher(beGreaterThan(1), { invalid: ['a'], matches: [2, 3], mismatches: [0, 1] })
  expect(messages.map((message) => /Received: (.*)/.exec(message)[1])).toEqual(['0', '1', "'a'"])
})

it('takes a matcher that takes time, and subjects that are awkward to print', async () => {
  expect(
    await checkMatcher(later(2), { matches: [2], mismatches: ['[object Object]', withBadGetter('a')] }),
  ).toHaveLength(2)
})

function changingAfter(calls) {
  let count = 0
  return beTwo({ match: (n) => n === 2 && ++count <= calls })
}

it.each([
  [
    'a wrong verdict',
    beTwo(),
    { matches: [2, 3], mismatches: [1] },
    'beTwo() on matches[1], 3: alone, it is a mismatch, and should be a match',
  ],
  [
    'a subject that should be invalid',
    beTwo(),
    { ...SAMPLES, invalid: ['a'] },
    "invalid[0], 'a': alone, it is a mismatch",
  ],
  ['a verdict that changes when negated', changingAfter(1), SAMPLES, 'negated, it is a match'],
  ['a verdict that changes when nested', changingAfter(2), SAMPLES, 'nested, it is a mismatch'],
  ['a message that throws', beTwo({ message: boom }), SAMPLES, "its wording threw Error('boom')"],
  [
    'a reason that throws',
    beTwo({ match: (n) => n === 2 || mismatch(boom) }),
    SAMPLES,
    'mismatches[0], 1: alone, its wording threw',
  ],
  ['a negated wording that throws', beTwo({ negatedFailureMessage: boom }), SAMPLES, 'negated, its wording threw'],
  ['an object in a message', beTwo({ message: () => `be ${{}}` }), SAMPLES, 'its wording shows [object Object]'],
])('rejects %s', async (_fault, matcher, samples, text) => {
  expect(await rejectionOf(checkMatcher(matcher, samples))).toContain(text)
})

badArguments([
  [() => checkMatcher(beEmpty, SAMPLES), 'beEmpty was left uncalled'],
  [() => checkMatcher(2, SAMPLES), 'checkMatcher: expected a matcher, got 2'],
  [() => checkMatcher(beTwo(), { matches: [2], mismatches: [] }), 'at least one subject'],
  [() => checkMatcher(beTwo(), { ...SAMPLES, invalids: [] }), "unknown option 'invalids'"],
  [() => checkMatcher(beTwo(), { ...SAMPLES, invalid: null }), 'a list of subjects'],
])
