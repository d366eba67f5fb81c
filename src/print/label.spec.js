import { equal } from 'nimble-matchers'
import { Fare, factsOf, Seat } from '#support'

class Price {
  amount = 5
  toJSON() {
    return '5.00'
  }
}

// A label can be in a user's snapshot, and never changes. A message shows all that equality reads.
it.each([
  [new Fare(1), 'Fare {}', 'Fare { pence: 1 }'],
  [new Seat('A'), 'Seat {}', "Seat('A')"],
  [new Price(), 'Price { amount: 5 }', "Price('5.00')"],
  [Object.assign(new Map([['a', 1]]), { ttl: 5 }), "Map {'a' => 1}", "Map {'a' => 1} { ttl: 5 }"],
  [Object.assign([1], { index: 0 }), '[1]', '[1] { index: 0 }'],
  [new DOMException('no', 'AbortError'), "DOMException('no')", "DOMException('no') { name: 'AbortError' }"],
  [
    Object.assign(new Date(0), { zone: 'Z' }),
    '1970-01-01T00:00:00.000Z',
    "Date('1970-01-01T00:00:00.000Z') { zone: 'Z' }",
  ],
])('prints value %# in a label and in a message', (value, label, shown) => {
  expect(String(equal(value))).toBe(`equal(${label})`)
  expect(factsOf(0, equal(value)).Expected).toBe(`to equal ${shown}`)
  expect(factsOf([0], equal([equal(value)])).Expected).toBe(`to equal [equal(${shown})]`)
})
