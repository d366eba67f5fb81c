import { waitUntil } from 'nimble-matchers'
import { badArguments, rejectionOf, stall } from '#support'

const LONG = { timeout: 50_000 }
const error = new Error('refused')

it('resolves when done is called with nil, and runs the callback once', async () => {
  const order = []
  await waitUntil((done) => setTimeout(() => done(void order.push('done')), 25), LONG)
  await waitUntil((done) => done(null), LONG)
  expect(order).toEqual(['done'])
})

it('waits for done, and not for an async callback to return', async () => {
  expect(await rejectionOf(waitUntil(async (_done) => {}, { timeout: 20 }))).toBe(
    'waitUntil: done was not called within 20 ms (the option timeout)',
  )
})

it.each([
  ['done(error)', (done) => done(error)],
  [
    'a throw',
    (_done) => {
      throw error
    },
  ],
  ['a rejection', (_done) => Promise.reject(error)],
])('rejects with the error on %s', (_title, action) => expect(waitUntil(action, LONG)).rejects.toBe(error))

it('rejects on done with any other value', async () => {
  expect(await rejectionOf(waitUntil((done) => done(false)))).toBe('waitUntil: done was called with false')
})

it('sees a done that fell due during a stall', async () => {
  setTimeout(() => stall(80), 0)
  await expect(waitUntil((done) => setTimeout(done, 20), { timeout: 40 })).resolves.toBeUndefined()
})

badArguments([
  [() => waitUntil(() => true), 'use toEventually'],
  [() => waitUntil((done) => done(), { interval: 1 }), "unknown option 'interval'"],
  [() => waitUntil((done) => done(), { timeout: -1 }), 'option timeout'],
])
