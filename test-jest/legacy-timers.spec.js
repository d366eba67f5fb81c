import { waitUntil } from 'nimble-matchers'
import { rejectionOf } from '#support'

afterEach(() => jest.useRealTimers())

it('advances legacy timers by the whole timeout, and no further', async () => {
  jest.useFakeTimers({ legacyFakeTimers: true })
  const fired = []
  for (const delay of [50, 51]) setTimeout(() => fired.push(delay), delay)
  expect(await rejectionOf(expect(fired).toEventually([], { timeout: 50, advanceTimers: false }))).toBeUndefined()
  await expect(() => 1).toAlways(1, { timeout: 50 })
  expect(fired).toEqual([50])
  await waitUntil((done) => setTimeout(done, 20))
})

it('does not take a spy on setTimeout for legacy timers', async () => {
  const spy = jest.spyOn(globalThis, 'setTimeout')
  const warn = jest.spyOn(console, 'warn')
  await expect(() => 1).toAlways(1, { timeout: 20 })
  expect([spy.mock.calls, warn.mock.calls]).toEqual([[], []])
  jest.restoreAllMocks()
})
