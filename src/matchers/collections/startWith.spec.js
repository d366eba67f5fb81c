import { beGreaterThan, endWith, startWith } from 'nimble-matchers'
import {
  badArguments,
  endless,
  factsOf,
  INVALID,
  MATCH,
  MISMATCH,
  once,
  statusOf,
  verdicts,
  withBadGetter,
} from '#support'

describe('startWith', () => {
  verdicts([
    ['a prefix', 'Rex', startWith('Re'), MATCH],
    ['the whole string', 'Rex', startWith('Rex'), MATCH],
    ['text that comes later', 'Rex', startWith('ex'), MISMATCH, "index 0: expected 'ex', got 'Re'"],
    ['a longer prefix', 'Re', startWith('Rex'), MISMATCH, 'it has only 2 characters'],
    ['several prefixes', 'Rex', startWith('R', 'e'), INVALID, 'one prefix'],
    ['a matcher as a prefix', 'Rex', startWith(startWith('R')), INVALID, 'is not one'],
    ['first items', [1, { a: 2 }, 3], startWith(1, { a: beGreaterThan(1) }), MATCH],
    ["a Map's first pair", new Map([['a', 1]]), startWith(['a', 1]), MATCH],
    ['an endless generator', endless(), startWith(0, 1), MATCH],
    ['another second item', [1, 2], startWith(1, 3), MISMATCH, '[1]: expected 3, got 2'],
    ['too few items', [1], startWith(1, undefined), MISMATCH, 'it has only 1 item'],
    ['an item that cannot be judged', ['a', 1], startWith(beGreaterThan(0), 1), INVALID],
    ['a mismatch after one', ['a', 2], startWith(beGreaterThan(0), 1), MISMATCH],
    ['an unspread array', [1, 2], startWith([1, 2]), INVALID, 'spread the array'],
    ['an array against arrays', [1, [2]], startWith([1]), MISMATCH],
    ['an array among several', [1, 2], startWith([1], 2), MISMATCH],
    ['an item that throws', withBadGetter(0, []), startWith(1), INVALID],
    ['a plain object', { 0: 1, length: 1 }, startWith(1), INVALID, 'only a string or a sequence has a start'],
  ])

  it('reads no further than it must', () => {
    const counter = endless()
    expect(statusOf(counter, startWith(0, 9, 9, 9))).toBe(MISMATCH)
    expect(counter.next().value).toBe(2)
  })

  badArguments([[() => startWith(), 'expected at least 1 argument, got 0']])
})

describe('endWith', () => {
  verdicts([
    ['a suffix', 'Rex', endWith('ex'), MATCH],
    ['text that comes earlier', 'Rex', endWith('Re'), MISMATCH, "index 1: expected 'Re', got 'ex'"],
    ['last items', once(1, 2, 3), endWith(2, 3), MATCH],
    ['another last item', [1, 2, 3], endWith(2, 4), MISMATCH, '[2]: expected 4, got 3'],
    ['too few items', [1], endWith(undefined, 1), MISMATCH, 'it has only 1 item'],
    ['a number', 12, endWith('2'), INVALID],
  ])
})

it('shows every matcher the same items of a one-shot iterator', () => {
  const items = once(1, 2, 3)
  expect([startWith(1), endWith(3), startWith(1, 2, 3)].map((matcher) => statusOf(items, matcher))).toEqual([
    MATCH,
    MATCH,
    MATCH,
  ])
})

it('does not take an iterator that threw for one that ended', () => {
  const items = (function* () {
    yield 1
    throw new Error('torn')
  })()
  expect([statusOf(items, endWith(1)), statusOf(items, endWith(1))]).toEqual([INVALID, INVALID])
})

it('reads a reusable iterable anew each time', () => {
  const items = [1]
  const iterable = { [Symbol.iterator]: () => items.values() }
  expect(statusOf(iterable, endWith(1))).toBe(MATCH)
  items.push(2)
  expect(statusOf(iterable, endWith(2))).toBe(MATCH)
})

verdicts([['an item with a surplus member', [{ a: 1, b: 1 }], startWith({ a: 1 }), MISMATCH]])

it('reads a lazy iterable up to 5,000,000 items', () => {
  const ones = (length) => ({ [Symbol.iterator]: () => new Uint8Array(length).fill(1).values() })
  expect([5_000_000, 5_000_001].map((length) => statusOf(ones(length), endWith(1)))).toEqual([MATCH, INVALID])
})

describe('the failure on a string', () => {
  verdicts([
    ['a RegExp as a prefix', 'Rex', startWith(/r/i), INVALID, 'write matchPattern(/^r/i)'],
    ['a RegExp as a suffix', 'a.png', endWith(/png|jpg/), INVALID, 'write matchPattern(/(?:png|jpg)$/)'],
    ['a RegExp with its anchor', 'a.png', endWith(/png$/), INVALID, 'write matchPattern(/png$/)'],
    ['a line break after the suffix', 'done\n', endWith('done'), MISMATCH, "'done' is followed by '\\n'"],
    ['a space before the prefix', ' Rex', startWith('Rex'), MISMATCH, "'Rex' comes after ' '"],
    ['a prefix that stands further on', 'Sir Rex', startWith('Rex'), MISMATCH, "it has 'Rex' at index 4"],
    [
      'a character that looks alike',
      'costs 5\u00a0€',
      endWith('5 €'),
      MISMATCH,
      'index 7: expected U+0020, got U+00A0',
    ],
  ])

  it.each([
    ['Usage: tool [options]\nmore', startWith('Version 2\n'), ['- Version 2', '+ Usage: tool [options]', '| more']],
    ['first\n3 files failed', endWith('\nDone'), ['| first', '- Done', '+ 3 files failed']],
    ['first\n3 files failed\n', endWith('Done\n'), ['- Done', '+ 3 files failed']],
    ['a\nbcd\ne', startWith('a\nx'), ['| a', '- x', '+ bcd']],
    ['short', startWith('a much longer line\n'), ['- a much longer line', '+ short']],
  ])('shows whole lines of %j', (text, matcher, lines) =>
    expect(factsOf(text, matcher).But.split('\n').slice(1)).toEqual(lines),
  )
})
