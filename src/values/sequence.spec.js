import { containExactly, haveSizeOf, startWith } from 'nimble-matchers'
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
