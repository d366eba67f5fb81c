import {
  beSupersetOf,
  containExactlyInAnyOrder,
  containOnly,
  equal,
  haveKey,
  haveProperties,
  matchDeeply,
  startWith,
} from 'nimble-matchers'
import { INVALID, MATCH, MISMATCH, statusOf, verdicts } from '#support'

class Length {
  constructor(amount, unit) {
    this.amount = amount
    this.unit = unit
  }
}
class Wrapper {
  constructor(inner, noise) {
    this.inner = inner
    this.noise = noise
  }
}
class Unique {}
class Broken {}
const both = (Type, left, right) => left instanceof Type && right instanceof Type
const inCentimetres = ({ amount, unit }) => (unit === 'm' ? amount * 100 : amount)
const metres = (amount) => new Length(amount, 'm')
const centimetres = (amount) => new Length(amount, 'cm')

const TESTERS = [
  // Within a centimetre, so that equality is not transitive and greedy pairing goes wrong.
  (left, right) => (both(Length, left, right) ? Math.abs(inCentimetres(left) - inCentimetres(right)) <= 1 : undefined),
  function (left, right, testers) {
    return both(Wrapper, left, right) ? this.equals(left.inner, right.inner, testers) : undefined
  },
  (left, right) =>
    [left, right].every((each) => typeof each === 'string' && /^gr[ae]y$/.test(each)) ? true : undefined,
  (left, right) => (both(Unique, left, right) ? false : undefined),
  (left, right) => {
    if (both(Broken, left, right)) throw new Error('bad tester')
  },
]

beforeAll(() => expect.addEqualityTesters(TESTERS))
// Neither runner can take a tester back, and without isolation these would reach other files.
afterAll(() => void globalThis[Symbol.for('$$jest-matchers-object')].customEqualityTesters.splice(-TESTERS.length))

const many = (make) => Array.from({ length: 30 }, (_, index) => make(index))

verdicts([
  ['what a tester calls equal', { a: [metres(1)] }, equal({ a: [centimetres(100)] }), MATCH],
  ['what a tester tells apart', new Unique(), equal(new Unique()), MISMATCH, 'an equality tester tells them apart'],
  ['a tester that recurses', new Wrapper(metres(1), 1), equal(new Wrapper(centimetres(100), 2)), MATCH],
  ['a tester that recurses and differs', new Wrapper(1), equal(new Wrapper(2)), MISMATCH],
  ['a tester that recurses into an invalid verdict', new Wrapper(1), equal(new Wrapper(startWith('a'))), INVALID],
  ['a tester that throws', new Broken(), equal(new Broken()), INVALID, 'bad tester'],
  ['a property', { a: metres(1) }, haveProperties({ a: centimetres(100) }), MATCH],
  ['items of a Set', new Set([metres(1), 1]), equal(new Set([1, centimetres(100)])), MATCH],
  ['keys of a Map', new Map([[metres(1), 1]]), equal(new Map([[centimetres(100), 1]])), MATCH],
  [
    'plain keys of a Map',
    new Map([
      ['grey', 1],
      ['red', 2],
    ]),
    equal(
      new Map([
        ['gray', 1],
        ['red', 2],
      ]),
    ),
    MATCH,
  ],
  ['a plain key', { grey: 1 }, haveKey('gray'), MATCH],
  ['what no tester speaks of', { a: undefined }, equal({}), MATCH],
  ['a key', new Map([[metres(1), 1]]), haveKey(centimetres(100)), MATCH],
  ['many items', many(metres), containOnly(many((index) => centimetres(index * 100))), MATCH],
  ['any order', many(metres).reverse(), containExactlyInAnyOrder(many((index) => centimetres(index * 100))), MATCH],
  [
    'an exact pair that has to give way',
    [centimetres(1), centimetres(2)],
    containExactlyInAnyOrder([centimetres(1), centimetres(0)]),
    MATCH,
  ],
  ['alike items that a tester tells apart', [new Unique(), 1], beSupersetOf([new Unique()]), MISMATCH],
  ['matchDeeply, which asks no tester', metres(1), matchDeeply(centimetres(100)), MISMATCH],
  ["the runner's matcher, nested", { a: metres(1) }, equal(expect.objectContaining({ a: centimetres(100) })), MATCH],
])

describe("a plugin's matcher that returns a promise", () => {
  expect.extend({
    toPassLate: async () => ({ pass: true, message: () => '' }),
    toGiveNoPass: () => ({ message: () => 'no' }),
  })

  it('is invalid as a member, in both of its forms', () => {
    const statuses = [expect.toPassLate(), expect.not.toPassLate()].map((a) => statusOf({ a: 1 }, equal({ a })))
    expect(statuses).toEqual([INVALID, INVALID])
  })

  it('is told from one that leaves pass undefined', () => {
    expect([expect.toGiveNoPass(), expect.not.toGiveNoPass()].map((a) => statusOf({ a: 1 }, equal({ a })))).toEqual([
      MISMATCH,
      MATCH,
    ])
  })
})

describe('matchDeeply with useTesters', () => {
  const deeply = (expected, options) => matchDeeply(expected, { useTesters: true, ...options })
  verdicts([
    ['asks them', { a: metres(1) }, deeply({ a: centimetres(100) }), MATCH],
    ['asks them at a key path', { a: metres(1), b: 1 }, deeply({ a: centimetres(100) }, { keyPaths: ['a'] }), MATCH],
    [
      'asks them in any order',
      [metres(1), metres(2)],
      deeply([centimetres(200), centimetres(100)], { ignoreOrder: true }),
      MATCH,
    ],
    ['takes their refusal', [new Unique()], deeply([new Unique()]), MISMATCH, 'an equality tester tells them apart'],
    ['stays strict elsewhere', { a: metres(1) }, deeply({ a: metres(1), b: undefined }), MISMATCH],
    ['ignores them when it is false', metres(1), deeply(centimetres(100), { useTesters: false }), MISMATCH],
  ])
})
