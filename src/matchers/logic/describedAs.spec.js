import { allPass, beGreaterThan, describedAs } from 'nimble-matchers'
import { factsOf, INVALID, MATCH, MISMATCH, verdicts } from '#support'

const beAdult = describedAs('be an adult', beGreaterThan(17))

verdicts([
  ['a match', 18, beAdult, MATCH],
  ['a nested mismatch', [3], allPass(beAdult), MISMATCH, '[0]: expected to be an adult, got 3'],
  [
    'a mismatch with paths',
    { a: 1 },
    describedAs('be ready', { a: 2 }),
    MISMATCH,
    'to be ready: .a: expected 2, got 1',
  ],
  ['an invalid verdict', 'old', beAdult, INVALID],
])

it('replaces the wording', () => {
  expect(factsOf(3, beAdult)).toEqual({ Expected: 'to be an adult', Received: '3' })
})
