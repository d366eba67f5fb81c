import { beGreaterThan, matchDeeply } from 'nimble-matchers'
import {
  badArguments,
  cyclic,
  Fare,
  factsOf,
  INVALID,
  MATCH,
  MISMATCH,
  Pin,
  pathsOf,
  Seat,
  verdicts,
  withBadGetter,
} from '#support'

const ignoring = (expected, ...ignorePaths) => matchDeeply(expected, { ignorePaths })
const unordered = (expected, ignoreOrder = true, more = {}) => matchDeeply(expected, { ignoreOrder, ...more })
const near = (expected, tolerance = { within: 0.1 }) => matchDeeply(expected, { tolerance })
const mapOf = (...entries) => new Map(entries)

class Ticket {
  #id
  #secret
  constructor(id, secret) {
    this.#id = id
    this.#secret = secret
  }
  get id() {
    return this.#id
  }
  toString() {
    return `${this.#id} ${this.#secret}`
  }
}

describe('ignorePaths', () =>
  verdicts([
    ['a member that differs', { id: 1, a: 1 }, ignoring({ id: 2, a: 1 }, 'id'), MATCH],
    ['one that either side lacks', { id: 1 }, ignoring({ at: 2 }, 'id', 'at'), MATCH],
    ['another member', { id: 1, a: 1 }, ignoring({ id: 2, a: 2 }, 'id'), MISMATCH, '.a: expected 2, got 1'],
    ['the same name further down', { a: { id: 1 } }, ignoring({ a: { id: 2 } }, 'id'), MISMATCH],
    ['* for an index', { l: [{ at: 1 }] }, ignoring({ l: [{ at: 2 }] }, 'l.*.at'), MATCH],
    ['* for exactly one key', { a: { b: { at: 1 } } }, ignoring({ a: { b: { at: 2 } } }, '*.at'), MISMATCH],
    ['** for none and for many', { v: 1, a: [{ v: 1 }] }, ignoring({ v: 2, a: [{ v: 2 }] }, '**.v'), MATCH],
    [
      '** in the middle',
      { a: { b: [{ v: 1 }] }, v: 1 },
      ignoring({ a: { b: [{ v: 2 }] }, v: 2 }, 'a.**.v'),
      MISMATCH,
      'But:      .v:',
    ],
    ['one index', [1, 2, 3], ignoring([1, 0, 3], '1'), MATCH],
    ['a last item that is missing', new Set([[1, 2], 0]), ignoring(new Set([0, [1]]), '*.1'), MATCH],
    ['a key with a dot', { 'a.b': 1 }, ignoring({ 'a.b': 2 }, 'a.b'), MATCH],
    ['an entry of a Map', mapOf(['id', 1], ['a', 1]), ignoring(mapOf(['a', 1]), 'id'), MATCH],
    [
      'below an object key',
      mapOf([{ k: 1 }, { v: 1 }], ['id', 1]),
      ignoring(mapOf([{ k: 1 }, { v: 2 }]), '*.v', 'id'),
      MATCH,
    ],
    ['but not in that key', mapOf([{ v: 1 }, 1]), ignoring(mapOf([{ v: 2 }, 1]), '**.v'), MISMATCH],
    [
      'in the items of a Set',
      new Set([
        { v: 1, a: 1 },
        { v: 1, a: 2 },
      ]),
      ignoring(new Set([{ a: 2 }, { a: 1 }]), '*.v'),
      MATCH,
    ],
    [
      'what cannot be judged',
      withBadGetter('a', { pin: new Pin(1) }),
      ignoring({ pin: new Pin(1) }, 'a', 'pin'),
      MATCH,
    ],
    ['a matcher there', { a: 1 }, ignoring({ a: beGreaterThan(2) }, 'a'), MATCH],
    ['a getter', new Fare(1), ignoring(new Fare(2), '**.pence'), MATCH],
    ['a getter that toString repeats', new Ticket(1, 'a'), ignoring(new Ticket(2, 'a'), 'id'), MATCH],
    ['what only toString shows', new Ticket(1, 'a'), ignoring(new Ticket(1, 'b'), '**.etag'), MISMATCH],
    ['what is matchable', new Seat({ id: 1 }), ignoring(new Seat({ id: 2 }), 'id'), MATCH],
    ['in a cycle', cyclic({ v: 1 }), ignoring(cyclic({ v: 2 }), '**.v'), MATCH],
    ['the same member one turn into a cycle', cyclic({ v: 1, a: 1 }), ignoring(cyclic({ v: 2, a: 1 }), 'v'), MISMATCH],
    [
      'a shared value in two places',
      ((x) => ({ a: x, b: x }))({ v: 1 }),
      ignoring(((x) => ({ a: x, b: x }))({ v: 2 }), 'a.v'),
      MISMATCH,
    ],
  ]))

describe('ignoreOrder', () =>
  verdicts([
    ['at any depth', { a: [[2, 1], [3]] }, unordered({ a: [[3], [1, 2]] }), MATCH],
    ['one to one', [1, 1, 2], unordered([1, 2, 2]), MISMATCH, 'Missing:  2'],
    ['a listed array', { a: [2, 1] }, unordered({ a: [1, 2] }, ['a']), MATCH],
    ['an array inside it', { a: [[2, 1], 0] }, unordered({ a: [0, [1, 2]] }, ['a']), MISMATCH],
    ['false', [2, 1], unordered([1, 2], false), MISMATCH],
    ['bytes', Uint8Array.of(2, 1), unordered(Uint8Array.of(1, 2)), MISMATCH],
    ['by maximum matching', [1, 2], unordered([expect.any(Number), 1]), MATCH],
    [
      'with ignored members',
      [
        { id: 1, n: 1 },
        { id: 2, n: 2 },
      ],
      unordered([{ n: 2 }, { n: 1 }], true, { ignorePaths: ['*.id'] }),
      MATCH,
    ],
    ['with overlapping tolerances', [1, 2], unordered([1.5, 0.5], true, { tolerance: { within: 0.5 } }), MATCH],
    ['what cannot be judged', [new Pin(1), 0], unordered([0, new Pin(1)]), INVALID],
    [
      'with keyPaths',
      { a: { l: [2, 1] }, b: 1 },
      unordered({ a: { l: [1, 2] }, b: 2 }, ['a.l'], { keyPaths: ['a'] }),
      MATCH,
    ],
    [
      'with an ignored key path',
      { b: 1 },
      matchDeeply({ a: { id: 1 }, b: 1 }, { keyPaths: ['a.id', 'b'], ignorePaths: ['a'] }),
      MATCH,
    ],
  ]))

describe('tolerance', () =>
  verdicts([
    ['at the bound', { a: [0.8] }, near({ a: [0.7] }), MATCH],
    ['past it', { a: [0.81] }, near({ a: [0.7] }), MISMATCH, 'off by 0.11'],
    ['relative', [101], near([100], { relative: 0.01 }), MATCH],
    ['in a typed array', Float32Array.of(0.1), near(Float32Array.of(0.15)), MATCH],
    ['NaN against itself', [NaN], near([NaN]), MATCH],
    ['NaN against a number', [NaN], near([1]), MISMATCH],
    ['a bigint', [1n], near([2n], { within: 5 }), MISMATCH],
    ['a Date', [new Date(1)], near([new Date(2)], { within: 5 }), MISMATCH],
    ['the key of a Map', mapOf([1, 0], [{}, 0]), near(mapOf([1.05, 0], [{}, 0])), MISMATCH],
  ]))

it('names the allowances, and each path that applied nowhere', () => {
  const shared = { etag: 1 }
  const options = {
    ignorePaths: ['id', 'craetedAt', '**.etag'],
    ignoreOrder: ['lines', 'total'],
    tolerance: { within: 1e-9 },
  }
  const matcher = matchDeeply({ total: 1, lines: [], shared }, options)
  const subject = { id: 1, total: 2, lines: [], shared }
  expect(factsOf(subject, matcher)).toMatchObject({
    Expected:
      "to deeply match the expected value, ignoring 'id', 'craetedAt', '**.etag', with 'lines', 'total' in any order, with numbers within 1e-9",
    Unused: "the path 'craetedAt' applied nowhere\nthe path 'total' applied nowhere",
  })
  expect(pathsOf(subject, matcher)).toEqual([['total']])
})

badArguments([
  [() => matchDeeply({}, { ignorePaths: 'id' }), 'a list of dotted paths'],
  [() => matchDeeply({}, { ignorePaths: ['a..b'] }), 'option ignorePaths'],
  [() => matchDeeply({}, { ignorePaths: ['**'] }), 'leaves something to compare'],
  [() => matchDeeply({}, { ignorePaths: ['lines..id'] }), "the path 'lines..id' has an empty step"],
  [() => matchDeeply({}, { ignoreOrder: 'lines' }), 'true, or a list'],
  [() => matchDeeply({}, { tolerance: 0.1 }), 'an options object (within, relative, ulps)'],
  [() => matchDeeply({}, { tolerance: { within: -1 } }), 'not negative'],
])

class Range {
  #ends
  constructor(...ends) {
    this.#ends = ends
  }
  get from() {
    return this.#ends[0]
  }
  get to() {
    if (this.#ends.length < 2) throw new Error('open')
    return this.#ends[1]
  }
}
const keyedBy = (key, value) => new Map([[key, value]])
const butFirst = { ignoreOrder: true, ignorePaths: ['*.tags.0'] }

verdicts([
  [
    'a getter beside an ignored one',
    new Range(1, 2),
    matchDeeply(new Range(0, 3), { ignorePaths: ['from'] }),
    MISMATCH,
    '.to',
  ],
  [
    'an ignored getter that throws on one side',
    new Range(1),
    matchDeeply(new Range(1, 3), { ignorePaths: ['to'] }),
    MATCH,
  ],
  [
    'an ignored index of a list in any order',
    [{ tags: [9, 1, 2] }, 0],
    matchDeeply([0, { tags: [8, 2, 1] }], butFirst),
    MATCH,
  ],
  [
    'the other indexes of that list',
    [{ tags: [9, 1, 2] }, 0],
    matchDeeply([0, { tags: [9, 3, 1] }], butFirst),
    MISMATCH,
  ],
  [
    'a key that only reads like an index',
    keyedBy(0n, 1),
    matchDeeply(keyedBy(0n, 2), { ignorePaths: ['0'] }),
    MISMATCH,
  ],
  [
    'another order, if only a path is ignored',
    { list: [1, 2] },
    matchDeeply({ list: [2, 1] }, { ignorePaths: ['list.*.id'] }),
    MISMATCH,
  ],
  ['a numeral against a number with a tolerance', ['1'], matchDeeply([1], { tolerance: { within: 0.5 } }), MISMATCH],
  ['null against a number with a tolerance', [null], matchDeeply([0], { tolerance: { within: 0.5 } }), MISMATCH],
])
