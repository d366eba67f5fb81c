// Unlike values must get unlike fingerprints, or pairing them takes a comparison with every other.
import { containExactlyInAnyOrder, matchDeeply } from 'nimble-matchers'
import { cyclic, MATCH, nest, statusOf } from '#support'

const COUNT = 32
const indexes = Array.from({ length: COUNT }, (_, index) => index)
const functions = indexes.map(() => () => {})
const promises = indexes.map(() => Promise.resolve())
const bitsOf = (index, one, zero) => [1, 2, 4, 8, 16].map((bit) => (index & bit ? one : zero))
class Labelled {
  constructor(label) {
    this.label = label
  }
  *[Symbol.iterator]() {}
}

const KINDS = {
  integers: (index) => index,
  fractions: (index) => index / 64,
  strings: (index) => `${index + 10}`,
  bigints: (index) => BigInt(index),
  booleans: (index) => bitsOf(index, true, false),
  nil: (index) => bitsOf(index, null, undefined),
  functions: (index) => functions[index],
  promises: (index) => promises[index],
  Dates: (index) => new Date(index),
  errors: (index) => new Error(`${index}`),
  buffers: (index) => new Uint8Array([index]).buffer,
  Sets: (index) => new Set([index]),
  Maps: (index) => new Map([['a', index]]),
  keys: (index) => ({ [index]: 1 }),
  'the fields of iterables': (index) => new Labelled(index),
  'DOM nodes': (textContent) =>
    Object.create({ nodeType: 1, textContent, isEqualNode: (other) => other.textContent === textContent }),
  'deep values': (index) => nest(40, (inner) => [inner], index),
  cycles: (index) => cyclic({ index }),
  'cycles beside other members': (index) => [cyclic({ index }), {}],
}

it.each(Object.keys(KINDS))('pairs %s with a few reads of each', (kind) => {
  let reads = 0
  const watched = (index) =>
    Object.assign(Object.defineProperty({}, 'a', { enumerable: true, get: () => ++reads && 1 }), {
      b: KINDS[kind](index),
    })
  const matcher = containExactlyInAnyOrder(indexes.map((index) => ({ a: 1, b: KINDS[kind](index) })).reverse())
  expect(matcher.asymmetricMatch(indexes.map(watched))).toBe(true)
  expect(reads).toBeLessThanOrEqual(3 * COUNT)
})

it('pairs a value that holds a matcher deep down, and its plain neighbours', () => {
  const deep = (leaf) => nest(40, (inner) => [inner], leaf)
  const items = [deep(1), { a: 1 }, cyclic({ a: 1 })]
  expect(
    statusOf(items, containExactlyInAnyOrder([cyclic({ a: matchDeeply(1) }), deep(matchDeeply(1)), { a: 1 }])),
  ).toBe(MATCH)
})

it('leaves out a cause that only one side has', () => {
  const errors = [new Error('a', { cause: 1 }), new Error('b')]
  expect(statusOf(errors, containExactlyInAnyOrder([new Error('b'), new Error('a')]))).toBe(MATCH)
})
