import { allPass, beGreaterThan, captor } from 'nimble-matchers'
import { mocks } from '#runner'
import { MISMATCH, statusOf } from '#support'

it('records what it matched, and nothing else', () => {
  const large = captor(beGreaterThan(1))
  expect(large.value).toBeUndefined()
  expect(statusOf([2, 1, 'a', 3], allPass(large))).toBe(MISMATCH)
  expect([large.values, large.value]).toEqual([[2, 3], 3])
})

it("captures an argument inside the runner's matcher", () => {
  const send = mocks.fn()
  const letter = captor()
  send('Ann', { text: 'hello' })
  expect(send).toHaveBeenCalledWith('Ann', letter)
  expect(letter.value).toEqual({ text: 'hello' })
})
