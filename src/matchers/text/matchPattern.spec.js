import { matchPattern } from 'nimble-matchers'
import { badArguments, INVALID, MATCH, MISMATCH, statusOf, verdicts } from '#support'

verdicts([
  ['at the start', 'Rex', matchPattern(/R/), MATCH],
  ['further on', 'Rex', matchPattern(/x$/), MATCH],
  ['nowhere', 'Rex', matchPattern(/^x/), MISMATCH, 'to match /^x/'],
  ['a number', 1, matchPattern(/1/), INVALID],
])

it('neither reads nor leaves the state of a g flag', () => {
  const pattern = Object.assign(/a/g, { lastIndex: 3 })
  const matcher = matchPattern(pattern)
  expect([statusOf('a', matcher), statusOf('a', matcher), pattern.lastIndex]).toEqual([MATCH, MATCH, 3])
})

badArguments([[() => matchPattern('a'), 'expected a RegExp']])
