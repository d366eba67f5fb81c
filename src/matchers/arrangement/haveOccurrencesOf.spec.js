import { beGreaterThan, beLessThan, haveOccurrencesOf, startWith } from 'nimble-matchers'
import { badArguments, INVALID, MATCH, MISMATCH, verdicts } from '#support'

verdicts([
  ['items', [{ a: 1 }, 0, { a: 1 }], haveOccurrencesOf({ a: 1 }, 2), MATCH],
  ['another count', [1, 0, 1], haveOccurrencesOf(1, 1), MISMATCH, 'it has 2 occurrences: [0], [2]'],
  ['a predicate and a matcher', [1, 2, 3], haveOccurrencesOf((n) => n > 1, beGreaterThan(1)), MATCH],
  ['none', [], haveOccurrencesOf(1, 0), MATCH],
  ['substrings that do not overlap', 'aaaaa', haveOccurrencesOf('aa', 2), MATCH],
  ['a pattern', 'a1 B2', haveOccurrencesOf(/[a-z]\d/iy, 2), MATCH],
  ['an empty substring', 'a', haveOccurrencesOf('', 0), INVALID],
  ['a number in a string', '11', haveOccurrencesOf(1, 0), INVALID],
  ['a string in bytes', Uint8Array.of(97), haveOccurrencesOf('a', 0), INVALID, 'decode'],
  ['a doubt that matters', ['a', 1], haveOccurrencesOf(startWith('a'), 1), INVALID, '[1]'],
  ['a doubt that matters in the middle', [1, 1], haveOccurrencesOf(startWith('a'), 1), INVALID],
  ['a doubt that cannot spoil a match', ['a', 1], haveOccurrencesOf(startWith('a'), beLessThan(3)), MATCH],
  ['a doubt that cannot mend a mismatch', ['a', 1], haveOccurrencesOf(startWith('a'), 3), MISMATCH],
  ['a count that cannot be judged', [1], haveOccurrencesOf(1, startWith('a')), INVALID],
  ['a record', { a: 1 }, haveOccurrencesOf(1, 1), INVALID],
])

badArguments([[() => haveOccurrencesOf(1, -1), 'a whole number']])
