import { containExactly, equal, haveSizeOf, startWith } from 'nimble-matchers'
import { MATCH, statusOf } from '#support'

class Cursor {
  constructor(items, rewinds) {
    Object.assign(this, { items, rewinds, index: 0 })
  }
  [Symbol.iterator]() {
    if (this.rewinds) this.index = 0
    return this
  }
  next() {
    return { done: this.index >= this.items.length, value: this.items[this.index++] }
  }
}

it('reads an iterable that is its own iterator afresh, if it rewinds', () => {
  const cursor = new Cursor([], true)
  for (const items of [[], [1], [1, 2], []]) {
    cursor.items = items
    expect(statusOf(cursor, haveSizeOf(items.length))).toBe(MATCH)
  }
})

it.each([true, false])('sees every item once after a partial read, with rewinding %s', (rewinds) => {
  const cursor = new Cursor([1, 1, 2], rewinds)
  const matchers = [startWith(1), containExactly([1, 1, 2]), haveSizeOf(3)]
  expect(matchers.map((matcher) => statusOf(cursor, matcher))).toEqual([MATCH, MATCH, MATCH])
})

it('reads no more of a generator than is asked for, the second time too', () => {
  let count = 0
  const numbers = (function* () {
    while (count < 100) yield count++
  })()
  expect([statusOf(numbers, startWith(0)), statusOf(numbers, startWith(0, 1))]).toEqual([MATCH, MATCH])
  expect(count).toBeLessThan(5)
})

it('compares what calls itself a Map by its keys, in any order', () => {
  class Observed {
    #map
    constructor(entries) {
      this.#map = new Map(entries)
    }
    get [Symbol.toStringTag]() {
      return 'Map'
    }
    [Symbol.iterator]() {
      return this.#map.entries()
    }
    keys() {
      return this.#map.keys()
    }
    has(key) {
      return this.#map.has(key)
    }
    get(key) {
      return this.#map.get(key)
    }
  }
  const entries = [
    ['a', 1],
    ['b', 2],
  ]
  expect(statusOf(new Observed(entries), equal(new Observed(entries.toReversed())))).toBe(MATCH)
})
