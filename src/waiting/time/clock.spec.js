import { waitUntil } from 'nimble-matchers'
import { mocks } from '#runner'
import { never, rejectionOf, stall, throwing } from '#support'

beforeEach(() => void mocks.useFakeTimers())
afterEach(() => void mocks.useRealTimers())

function doneAfter(milliseconds) {
  const state = { isDone: false }
  setTimeout(() => Object.assign(state, { isDone: true }), milliseconds)
  return () => state.isDone
}

it('advances a fake clock by an interval for each look, and starts at 10 ms', async () => {
  const start = Date.now()
  await expect(doneAfter(25)).toEventually(true)
  expect(Date.now() - start).toBe(30)
})

it('has advanced it by the whole timeout before a verdict, however slow the looks are', async () => {
  const isDone = doneAfter(50)
  const start = Date.now()
  const slowly = () => stall(30) ?? isDone()
  expect(await rejectionOf(expect(slowly).toNever(true, { timeout: 50, interval: 15 }))).toContain('to never')
  expect(Date.now() - start).toBe(50)
})

it('advances it no further than the timeout, which starts at 1,000 ms', async () => {
  const start = Date.now()
  await expect(doneAfter(1001)).toNever(true, { interval: 300 })
  expect(Date.now() - start).toBe(1000)
})

it('advances it for a probe that waits on it', async () => {
  await expect(() => new Promise((resolve) => setTimeout(resolve, 30, 1))).toEventually(1, { timeout: 5000 })
})

it('passes toAlways with a probe that waits on it', async () => {
  await expect(() => new Promise((resolve) => setTimeout(resolve, 5, 1))).toAlways(1, { timeout: 200 })
})

it('advances it once for waits that run together', async () => {
  const start = Date.now()
  await Promise.all([1, 2, 3].map(() => expect(() => 1).toAlways(1, { timeout: 50 })))
  expect(Date.now() - start).toBe(50)
})

it('leaves it alone with advanceTimers: false, and times out in real time', async () => {
  const start = Date.now()
  await expect(doneAfter(1)).toNever(true, { timeout: 30, advanceTimers: false })
  expect(Date.now()).toBe(start)
})

it('cuts off a probe that hangs, and leaves no fake timer', async () => {
  expect(await rejectionOf(expect(never).toNever(1, { timeout: 30 }))).toContain('hung')
  expect(mocks.getTimerCount()).toBe(0)
})

it('fails if a fake timer throws', async () => {
  setTimeout(throwing(new Error('in a timer')), 5)
  expect(await rejectionOf(expect(() => 0).toNever(1))).toContain("a fake timer threw Error('in a timer')")
})

it('goes on when the timers become real', async () => {
  const assertion = expect(() => 1).toAlways(1, { timeout: 40 })
  mocks.useRealTimers()
  await assertion
})

it('advances it for waitUntil, up to the timeout', async () => {
  await waitUntil((done) => setTimeout(done, 50), { timeout: 50 })
  expect(await rejectionOf(waitUntil((done) => setTimeout(done, 51), { timeout: 50 }))).toContain('within 50 ms')
})

it('gives a first look no more fake time than the timeout, even after a stall', async () => {
  const probe = () => {
    stall(250)
    return new Promise((resolve) => setTimeout(resolve, 201, 1))
  }
  expect(await rejectionOf(expect(probe).toEventually(1, { timeout: 200, interval: 200 }))).toContain('cut off')
})
