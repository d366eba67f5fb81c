import { beEmpty, beGreaterThan, haveSizeOf, startWith } from 'nimble-matchers'
import { badArguments, Dog, endless, INVALID, MATCH, MISMATCH, once, statusOf, verdicts } from '#support'

class Box {
  #items
  constructor(items) {
    this.#items = items
  }
  [Symbol.iterator]() {
    return this.#items.values()
  }
}
const instanceWith = (fields) => Object.assign(new Dog(), fields)
const list = (size) => Array.from({ length: size }, (_, index) => index)

it.each([
  ['a string', (size) => 'a'.repeat(size)],
  ['an array', list],
  ['a Set', (size) => new Set(list(size))],
  ['a Map', (size) => new Map(list(size).entries())],
  ['a generator', (size) => once(...list(size))],
  ['an iterable with private items', (size) => new Box(list(size))],
  ['an iterable with another size', (size) => Object.assign(new Box(list(size)), { size: 9 })],
  ['a plain object', (size) => ({ ...list(size) })],
  ['a typed array', (size) => new Int32Array(size)],
  ['a buffer', (size) => new ArrayBuffer(size)],
  ['a view', (size) => new DataView(new ArrayBuffer(size))],
  ['a size', (size) => instanceWith({ size, length: 9 })],
  ['a length', (length) => instanceWith({ length })],
])('measures %s', (_title, make) => {
  const statuses = [0, 2].flatMap((size) => [statusOf(make(size), haveSizeOf(2)), statusOf(make(size), beEmpty())])
  expect(statuses).toEqual([MISMATCH, MATCH, MATCH, MISMATCH])
})

verdicts([
  ['a plain object, by its keys alone', { length: 5 }, haveSizeOf(1), MATCH],
  ['a matcher', [1, 2], haveSizeOf(beGreaterThan(1)), MATCH],
  ['a predicate', [1, 2], haveSizeOf((size) => size === 2), MATCH],
  ['another size', [1], haveSizeOf(2), MISMATCH, 'its size is 1'],
  [
    'a matcher that fails',
    [1],
    haveSizeOf(beGreaterThan(1)),
    MISMATCH,
    'its size: expected to be greater than 1, got 1',
  ],
  ['a matcher that cannot judge a size', [1], haveSizeOf(startWith('a')), INVALID],
  ['an endless generator', endless(), beEmpty(), MISMATCH, 'its first item is 0'],
  ...[
    0,
    new Dog(),
    () => 1,
    new WeakMap(),
    new Date(),
    instanceWith({ size: NaN }),
    instanceWith({ size: '0' }),
  ].flatMap((subject, index) => [
    [`sizeless subject ${index}, for a size`, subject, haveSizeOf(0), INVALID],
    [`sizeless subject ${index}, for emptiness`, subject, beEmpty(), INVALID],
  ]),
])

badArguments([
  [() => haveSizeOf(-1), 'got -1'],
  [() => haveSizeOf(1.5), 'got 1.5'],
  [() => haveSizeOf('1'), "got '1'"],
])
