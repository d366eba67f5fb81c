// Waits beside spies, mocks, counted assertions and React.
import { equal, eventually, matchDeeply, passAssertions, waitUntil } from 'nimble-matchers'
import { mocks } from '#runner'
import { pause, rejectionOf } from '#support'

afterEach(() => {
  // The other way round, Vitest 3 loses the timers that were once spied on.
  mocks.useRealTimers()
  mocks.restoreAllMocks()
  delete globalThis.IS_REACT_ACT_ENVIRONMENT
})

const isJest = !('stubEnv' in mocks)

it('is a real promise', async () => {
  const waits = [expect(() => 1).toEventually(1), eventually(() => 1, 1), waitUntil((done) => done())]
  expect(waits.map((wait) => wait instanceof Promise)).toEqual([true, true, true])
  await Promise.all(waits)
})

describe('spies and mocks', () => {
  it('shows its timers to no spy', async () => {
    const spies = ['setTimeout', 'clearTimeout', 'setInterval', 'clearInterval'].map((name) =>
      mocks.spyOn(globalThis, name),
    )
    await expect(() => 1).toAlways(1, { timeout: 30 })
    expect(spies.flatMap((spy) => spy.mock.calls)).toEqual([])
  })

  it('times out though the sources of time are mocked', async () => {
    if (globalThis.process?.uptime) mocks.spyOn(process, 'uptime').mockReturnValue(1)
    mocks.spyOn(performance, 'now').mockReturnValue(1)
    mocks.spyOn(Date, 'now').mockReturnValue(1)
    expect(await rejectionOf(expect(() => 1).toEventually(2, { timeout: 30 }))).toContain('in 30 ms')
  })
})

describe('fake clocks', () => {
  it('does not push one that runs by itself while something has to hold', async () => {
    mocks.useFakeTimers(isJest ? { advanceTimers: true } : { shouldAdvanceTime: true })
    const push = mocks.spyOn(setTimeout.clock, 'tickAsync')
    await expect(() => 1).toNever(2, { timeout: 50 })
    expect(push).not.toHaveBeenCalled()
  })

  it('advances one that fakes only setImmediate', async () => {
    if (!globalThis.setImmediate) return
    const others = 'setTimeout clearTimeout setInterval clearInterval Date nextTick queueMicrotask'.split(' ')
    mocks.useFakeTimers(isJest ? { doNotFake: others } : { toFake: ['setImmediate'] })
    const fired = []
    setImmediate(() => fired.push(1))
    await expect(fired).toEventually([1])
  })
})

describe('the count of assertions', () => {
  it('leaves out those of the probe and the condition', async () => {
    expect.assertions(1)
    let looks = 0
    const probe = () => {
      expect(looks).toBeLessThan(3)
      return ++looks
    }
    await expect(probe).toEventually(passAssertions((look) => expect(look).toBe(3)))
  })

  it('leaves out those of an async probe, and keeps those that the test makes meanwhile', async () => {
    // A browser cannot follow a probe past an await.
    if (!globalThis.process?.getBuiltinModule) return
    expect.assertions(2)
    let looks = 0
    const wait = expect(async () => {
      await pause(5)
      expect(looks).toBeLessThan(3)
      return ++looks
    }).toEventually(3, { timeout: 50_000 })
    await pause(1)
    expect(looks).toBeLessThan(4)
    await wait
  })

  it("keeps those of waitUntil's callback", async () => {
    expect.assertions(1)
    await waitUntil((done) => done(void expect(done).toBeDefined()))
  })
})

it("turns React's act flag off until the last of overlapping waits ends", async () => {
  globalThis.IS_REACT_ACT_ENVIRONMENT = true
  let finish
  const long = waitUntil((done) => {
    finish = done
  })
  expect(await eventually(() => globalThis.IS_REACT_ACT_ENVIRONMENT, false)).toBe(false)
  expect(globalThis.IS_REACT_ACT_ENVIRONMENT).toBe(false)
  finish()
  await long
  expect(globalThis.IS_REACT_ACT_ENVIRONMENT).toBe(true)
})

it.each([['error'], [equal('error')], [matchDeeply(null)]])(
  'refuses to hold an object against the primitive %s',
  async (condition) => {
    expect(await rejectionOf(expect({ state: 'error' }).toNever(condition))).toContain('an object can never')
  },
)

describe('a wait that is awaited later', () => {
  const state = { isReady: false }
  const waits = {}
  beforeAll(() => {
    waits.ofAll = expect(state).toEventually({ isReady: true }, { timeout: 50_000 })
  })
  beforeEach(() => {
    waits.ofEach = eventually(() => 1, 1)
  })

  it('may begin in beforeEach', async () => expect(await waits.ofEach).toBe(1))

  it('may begin in beforeAll, and outlive a test', async () => {
    state.isReady = true
    expect(await Promise.all([waits.ofAll, waits.ofEach])).toEqual([undefined, 1])
  })
})
