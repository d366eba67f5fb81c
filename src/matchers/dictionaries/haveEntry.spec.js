import { beGreaterThan, captor, haveEntries, haveEntry, startWith } from 'nimble-matchers'
import {
  badArguments,
  differencesOf,
  Fare,
  INVALID,
  MATCH,
  MISMATCH,
  statusOf,
  verdicts,
  withBadGetter,
} from '#support'

verdicts([
  ['an entry', { a: [1] }, haveEntry('a', [1]), MATCH],
  ['a later value of a repeated key', new URLSearchParams('a=1&a=2'), haveEntry('a', '2'), MATCH],
  ['a later key that matches', { ab: 1, ac: 2 }, haveEntry(startWith('a'), 2), MATCH],
  ['another value', new Map([['a', 1]]), haveEntry('a', 2), MISMATCH, '.a: expected 2, got 1'],
  ['the value under another key', { a: 1, b: 2 }, haveEntry(startWith('a'), 2), MISMATCH, '.a: expected 2'],
  ['a missing key against undefined', {}, haveEntry('a', undefined), MISMATCH],
  ['a value that cannot be judged', { a: 'x' }, haveEntry('a', beGreaterThan(1)), INVALID],
  ['a key that cannot be judged', new Map([[1, 2]]), haveEntry(startWith('a'), 2), INVALID],
  ['such a key with another value', new Map([[1, 3]]), haveEntry(startWith('a'), 2), MISMATCH],
  ['entries from an object', new Map(Object.entries({ a: 1, b: 2 })), haveEntries({ a: 1 }), MATCH],
  ['entries from a Map', { ab: 1 }, haveEntries(new Map([[startWith('a'), 1]])), MATCH],
])

it('names each entry at fault', () => {
  expect(differencesOf({ a: 1, b: 2 }, haveEntries({ a: 1, b: 3, c: 4 }))).toEqual([
    'b: expected 3, got 2',
    ": it has no key 'c'; its keys are 'a', 'b'",
  ])
})

badArguments([
  [() => haveEntries([['a', 1]]), 'an object or a Map'],
  [() => haveEntries(captor()), 'got captor()'],
])

verdicts([['a value that cannot be read', withBadGetter('a'), haveEntry('a', 1), INVALID, 'bad getter']])

it('reports an entry once, though both the lookup and the search reach it', () => {
  const parameters = new URLSearchParams('b=0&a=1&a=2')
  expect(differencesOf(parameters, haveEntry('a', '3'))).toEqual([
    "a: expected '3', got '1'",
    "a: expected '3', got '2'",
  ])
})

describe('headers', () => {
  const cookies = new Headers([
    ['set-cookie', 'a=1'],
    ['set-cookie', 'b=2'],
  ])
  verdicts([
    ['the first of a repeated name', cookies, haveEntry('set-cookie', 'a=1'), MATCH],
    ['the second, in another case', cookies, haveEntry('Set-Cookie', 'b=2'), MATCH],
    ['neither', cookies, haveEntry('set-cookie', 'c=3'), MISMATCH],
  ])
})

badArguments([[() => haveEntries(new Fare(1)), 'an object or a Map of the expected entries, got Fare']])

it('takes the fields of an instance as the entries', () => {
  const entries = Object.assign(new (class Settings {})(), { a: 1 })
  expect([{ a: 1, b: 2 }, { a: 2 }].map((subject) => statusOf(subject, haveEntries(entries)))).toEqual([
    MATCH,
    MISMATCH,
  ])
})
