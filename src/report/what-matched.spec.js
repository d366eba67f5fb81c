import * as nimble from 'nimble-matchers'
import { factsOf, messageOf } from '#support'

const { anything, beEmpty, beGreaterThan, contain, equal, haveProperties, haveSizeOf, not, phrase, startWith } = nimble
const rows = Array.from({ length: 46 }, (_, id) => ({ id, level: id === 40 ? 50 : 30 }))
const isFatal = haveProperties({ level: 50 })

it.each([
  [contain(isFatal)],
  [contain(rows[0], isFatal)],
  [nimble.containElementSatisfying((row) => row.level > 30)],
  [nimble.containInOrder([rows[3], isFatal])],
  [nimble.beSupersetOf([isFatal])],
  [nimble.haveOccurrencesOf(isFatal, 1)],
  [contain(isFatal).and(haveSizeOf(46))],
  [beEmpty().or(contain(isFatal))],
])('shows the row that %s found, under not', (matcher) => {
  expect(factsOf(rows, not(matcher)).But).toMatch(/\[40\] (is )?\{ id: 40, level: 50 \}/)
})

it('shows the member that a pattern matched, and what matched inside it', () => {
  const { But } = factsOf({ rows }, not(haveProperties({ rows: contain(isFatal) })))
  expect(But).toMatch(/^\.rows is .*\n\[40\] is \{ id: 40, level: 50 \}$/)
})

const CYRILLIC = '\u0440ay'

it.each([
  ['one\ntwo\u00a0kg', equal('one\ntwo kg'), 'line 2 differs at index 3: expected U+0020, got U+00A0'],
  [{ 'two\u00a0kg': 1 }, equal({ 'two kg': 1 }), 'expected U+0020, got U+00A0'],
  [CYRILLIC, equal('pay'), 'expected U+0070, got U+0440'],
  [{ [CYRILLIC]: 1 }, haveProperties({ pay: 1 }), 'expected U+0070, got U+0440'],
  [{ [CYRILLIC]: 1 }, nimble.haveProperty('pay'), 'expected U+0070, got U+0440'],
  [{ [CYRILLIC]: 1 }, nimble.haveKey('pay'), 'expected U+0070, got U+0440'],
  [new Map([[CYRILLIC, 1]]), equal(new Map([['pay', 1]])), 'expected U+0070, got U+0440'],
  [[CYRILLIC], contain('pay'), 'expected U+0070, got U+0440'],
  [[CYRILLIC, 'a'], nimble.containExactlyInAnyOrder(['pay', 'b']), 'expected U+0070, got U+0440'],
  ['\u{1f600}', equal('\u{1f601}'), 'expected U+1F601, got U+1F600'],
])('names the code points where %j looks like what is expected', (subject, matcher, text) => {
  expect(messageOf(subject, matcher)).toContain(text)
})

it('names no code points where two texts plainly differ', () =>
  expect(messageOf('café', equal('tea'))).not.toContain('U+'))

it.each([
  [nimble.beSorted({ by: (row) => row.id }), /^be sorted by \(?row\)? ?=> ?row\.id$/],
  [nimble.resolveTo(anything()), /^resolve$/],
  [nimble.resolveTo(beGreaterThan(1)), /^resolve to a value that is greater than 1$/],
  [nimble.haveCalls(haveSizeOf(1)), /^have a list of calls that has a size of 1$/],
  [haveSizeOf(beGreaterThan(1)), /^have a size that is greater than 1$/],
  [nimble.haveKey(startWith('a')), /^have a key that starts with 'a'$/],
  [nimble.haveOccurrencesOf('a', 2), /^have 2 occurrences of 'a'$/],
  [contain(isFatal), /^contain an item that has the properties \{ level: 50 \}$/],
])('words %s as English', (matcher, words) => expect(phrase(matcher)).toMatch(words))
