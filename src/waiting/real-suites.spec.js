// Waits beside spies, mocks, counted assertions and React.
import { anything, equal, eventually, haveCall, matchDeeply, not, passAssertions, waitUntil } from 'nimble-matchers'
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

  it('keeps those of a callback that the probe has scheduled, once the wait has ended', async () => {
    expect.assertions(2)
    let asserted
    await expect(() => {
      asserted = pause(5).then(() => expect(1).toBe(1))
      return 1
    }).toEventually(1)
    await asserted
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

describe('a mock as the probe', () => {
  it.each([
    (mock) => passAssertions(() => expect(mock).toHaveBeenCalled()),
    (mock) => () => mock.mock.calls.length > 0,
    (mock) => anything().and(not(() => mock.mock.calls.length === 0)),
  ])('is not called if the condition takes no value: %#', async (conditionOn) => {
    const mock = mocks.fn()
    expect([await rejectionOf(expect(mock).toEventually(conditionOn(mock))), mock.mock.calls]).toEqual([
      expect.stringContaining('expect(() => mock)'),
      [],
    ])
  })

  it('is called if the condition takes its result', async () => {
    await expect(mocks.fn(() => 1)).toEventually(passAssertions((n) => expect(n).toBe(1)))
    expect(await rejectionOf(expect(mocks.fn()).toEventually(haveCall(), { timeout: 0 }))).toContain(
      'the wait called this mock',
    )
  })
})

it('refuses a stream that is to equal what it sends, and looks at a store that has those keys', async () => {
  const subscribe = () => {}
  expect(await rejectionOf(expect({ subscribe }).toNever({ type: 'BAD' }))).toContain(
    'a stream never equals what it sends',
  )
  await expect({ subscribe, count: 1 }).toEventually({ subscribe, count: 1 })
})

describe('a slow look that is pending at the timeout of a wait that has to hold', () => {
  /** The second look ends after the timeout, within the grace. */
  function slowProbe(...answers) {
    const ends = [pause(1), pause(460)]
    return () => (ends.shift() ?? pause(0)).then(() => answers.shift() ?? 'fine')
  }

  it('is awaited', async () => {
    expect(await rejectionOf(expect(slowProbe('fine', 'broken')).toAlways('fine', { timeout: 400 }))).toContain(
      "'broken'",
    )
    expect(await rejectionOf(expect(slowProbe()).toAlways('fine', { timeout: 400 }))).toBeUndefined()
  })

  it('fails the wait if it is cut off, however late it began', async () => {
    const start = Date.now()
    const probe = () => (Date.now() - start < 70 ? 'fine' : new Promise(() => {}))
    expect(await rejectionOf(expect(probe).toAlways('fine', { timeout: 100 }))).toContain('cut off')
  })
})
