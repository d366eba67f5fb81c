import { equal } from 'nimble-matchers'
import { MISMATCH, statusOf } from '#support'
import '#extended'

class Money {
  constructor(cents) {
    this.cents = cents
  }
}

/** It knows its class only as the first argument, and throws for a second that is null. */
const tester = (left, right) => (left instanceof Money ? left.cents === (right.cents ?? 0) : undefined)
const refusingAll = (_left, right) => (right?.isRefused ? false : undefined)

beforeAll(() => expect.addEqualityTesters([tester, refusingAll]))
// Neither runner can take a tester back, and without isolation these would reach other files.
afterAll(() => void globalThis[Symbol.for('$$jest-matchers-object')].customEqualityTesters.splice(-2))

it('asks a tester in both orders', () => {
  const [money, plain] = [new Money(5), { cents: 5, note: 'tip' }]
  for (const [actual, expected] of [
    [money, plain],
    [plain, money],
  ]) {
    expect([actual]).toIncludeSameMembers([expected])
    expect([{ price: actual }]).toIncludeAllMembers([{ price: expected }])
    expect({ price: actual }).toContainEntry(['price', expected])
  }
  expect([plain]).not.toIncludeSameMembers([new Money(6)])
})

it('ignores a tester that throws only for the swapped values', () =>
  expect([null]).not.toIncludeAnyMembers([new Money(5)]))

it('asks in one order only for our own matchers', () =>
  expect(statusOf({ cents: 5, note: 'tip' }, equal(new Money(5)))).toBe(MISMATCH))

it('lets a tester say what is empty', () => {
  expect(new Money(0)).toBeEmpty()
  expect(new Money(1)).not.toBeEmpty()
  expect(Object.defineProperty({}, 'isRefused', { value: true })).not.toBeEmpty()
  expect(Object.assign([], { isRefused: true })).toBeEmpty()
})
