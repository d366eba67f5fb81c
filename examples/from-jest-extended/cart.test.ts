// Written for jest-extended. It runs and compiles unchanged with nimble-matchers/jest/extended or
// nimble-matchers/vitest/extended in its place: see docs/from-jest-extended.md.
import { Cart } from './cart'
import { mockFunction } from './mocks'

function filledCart(): Cart {
  const cart = new Cart()
  cart.add('tea', 2, 300)
  cart.add('jam', 1, 450)
  return cart
}

it('starts empty', () => {
  const cart = new Cart()
  expect(cart.lines).toBeArray()
  expect(cart.lines).toBeEmpty()
  expect(cart.openedAt).toBeValidDate()
  expect(cart.openedAt).toBeBeforeOrEqualTo(new Date())
})

it('keeps its lines', () => {
  const { lines } = filledCart()
  expect(lines).toBeArrayOfSize(2)
  expect(lines.map(({ sku }) => sku)).toIncludeSameMembers(['jam', 'tea'])
  expect(lines).toIncludeAllPartialMembers([{ sku: 'jam' }, { quantity: 2 }])
  expect(lines).not.toPartiallyContain({ sku: 'ham' })
  expect(lines).toSatisfyAll((line) => line.price > 0)
  expect(lines[0]).toContainAllKeys(['sku', 'quantity', 'price'])
  expect(lines[0]).toContainEntry(['sku', expect.toBeString()])
})

it('adds up', () => {
  const cart = filledCart()
  expect(cart.total).toBeWithin(1000, 1100)
  expect(() => cart.add('tea', 1, 300)).toChangeBy(() => cart.total, 300)
  expect(() => cart.add('tea', 0, 300)).toThrowWithMessage(RangeError, /cannot add 0/)
})

it('prints a receipt', () => {
  const receipt = filledCart().receipt()
  expect(receipt).toStartWith('2 x tea')
  expect(receipt).toIncludeMultiple(['tea', 'jam'])
  expect(receipt).toIncludeRepeated(' x ', 2)
  expect(receipt).not.toInclude('ham')
})

it('charges before it ships', async () => {
  const [charge, ship] = [mockFunction(), mockFunction()]
  await expect(filledCart().checkOut(charge, ship)).toResolve()
  expect(charge).toHaveBeenCalledExactlyOnceWith(1050)
  expect(charge).toHaveBeenCalledBefore(ship)
  expect(ship).toHaveBeenCalledWith({ skus: expect.toIncludeSameMembers(['jam', 'tea']) })
})

it('refuses an empty cart', async () => {
  const checkOut = () => new Cart().checkOut(mockFunction(), mockFunction())
  await expect(checkOut()).toReject()
  await expect(checkOut()).rejects.toThrowWithMessage(Error, 'the cart is empty')
})
