import { waitUntil } from 'nimble-matchers'
import { mocks } from '#runner'
import { rejectionOf } from '#support'

beforeEach(() => void mocks.useFakeTimers())
afterEach(() => void mocks.useRealTimers())

const SHORT = { timeout: 30 }
const tomorrow = () => new Promise((resolve) => setTimeout(resolve, 86_400_000))

it.each([
  ['toEventually', () => expect(() => 1).toEventually(2, SHORT)],
  ['waitUntil', () => waitUntil((_done) => undefined, SHORT)],
  ['toResolveTo', () => expect(new Promise(() => undefined)).toResolveTo(1, SHORT)],
])('a failed %s says that a fake timer is pending, and how far it moved the clock', async (_name, wait) => {
  expect(await rejectionOf(wait())).not.toContain('fake')
  void tomorrow()
  expect(await rejectionOf(wait())).toMatch(/1 fake timer is still pending; the wait moved the fake clock by [34]0 ms/)
})

it('says so if it was told to leave the clock alone', async () => {
  void Promise.all([tomorrow(), tomorrow()])
  expect(await rejectionOf(expect(() => 1).toEventually(2, { ...SHORT, advanceTimers: false }))).toContain(
    '2 fake timers are still pending; the wait did not move the fake clock',
  )
})
