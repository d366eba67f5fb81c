// These assert on order and outcome. A timeout is either so long that it is never reached, or one whose passing is the point.
import { anything, beGreaterThan, beNil, contain, setPollingDefaults, startWith } from 'nimble-matchers'
import { mocks } from '#runner'
import { badArguments, factsIn, never, once, rejectionOf, stall, throwing } from '#support'

const LONG = { timeout: 50_000, interval: 1 }
const SHORT = { timeout: 40, interval: 2 }
const METHODS = ['toEventually', 'toNever', 'toAlways']
const factsOf = async (assertion) => factsIn(await rejectionOf(assertion))
const later = (milliseconds, value) => new Promise((resolve) => setTimeout(resolve, milliseconds, value))

/** A probe that gives each step in turn, and then the last for ever. A step that is a function is called. */
function steps(...values) {
  const probe = () => {
    const value = values[Math.min(probe.calls++, values.length - 1)]
    return typeof value === 'function' ? value() : value
  }
  return Object.assign(probe, { calls: 0 })
}

/** The failure of each of the six forms. */
const everyForm = (subject, ...args) =>
  Promise.all(
    METHODS.flatMap((method) =>
      [expect(subject), expect(subject).not].map((assertion) => rejectionOf(assertion[method](...args))),
    ),
  )

describe('toEventually', () => {
  it('stops at the first match, through nil, a mismatch, a throw and a rejection', async () => {
    const probe = steps(
      undefined,
      'b',
      throwing(new Error('not yet')),
      () => Promise.reject(1),
      () => later(2, 'a'),
      'b',
    )
    await expect(probe).toEventually(startWith('a'), LONG)
    expect(probe.calls).toBe(5)
  })

  it('looks at an object again each time', async () => {
    const names = []
    setTimeout(() => names.push('Rex'), 5)
    await expect(names).toEventually(contain('Rex'), LONG)
  })

  it('reports the last value, the reason and the attempts', async () => {
    const probe = steps({ a: 1 }, { a: 2 })
    const facts = await factsOf(expect(probe).toEventually({ a: 3 }, SHORT))
    expect(facts).toEqual({
      Expected: 'to eventually equal { a: 3 }',
      'Last value': '{ a: 2 }',
      But: '.a: expected 3, got 2',
      Waited: `${probe.calls} attempts in 40 ms (the option timeout)`,
    })
  })

  it('reports what the probe last threw', async () => {
    expect(await factsOf(expect(throwing(new Error('down'))).toEventually(1, SHORT))).toMatchObject({
      Thrown: "Error('down')",
    })
  })

  it('looks once with no time at all', async () => {
    await expect(async () => 1).toEventually((value) => value === 1, { timeout: 0 })
  })
})

describe('toNever and toAlways', () => {
  it('pass once the whole timeout has gone by', async () => {
    const order = []
    setTimeout(() => order.push('half way'), 20)
    await expect(() => 1).toNever(2, SHORT)
    setTimeout(() => order.push('half way again'), 20)
    await expect(() => 1).toAlways(1, SHORT)
    expect(order).toEqual(['half way', 'half way again'])
  })

  it.each([
    ['toNever', 'a match', 0, 1],
    ['toNever', 'an invalid verdict', 0, null],
    ['toNever', 'a throw', 0, throwing(1)],
    ['toAlways', 'a mismatch', 1, 0],
    ['toAlways', 'an invalid verdict', 1, null],
    ['toAlways', 'a throw', 1, throwing(1)],
  ])('%s fails at once on %s', async (method, _title, good, bad) => {
    const facts = await factsOf(expect(steps(good, good, bad, good))[method](beGreaterThan(0), LONG))
    expect(facts.Waited).toBe('3 attempts; it stopped at the last')
  })
})

describe('.not', () => {
  it.each([
    ['a match', 1, [true, false, false, true, true, false]],
    ['a mismatch', 0, [false, true, true, false, false, true]],
    ['an invalid verdict', null, [false, false, false, false, false, false]],
  ])('is the logical opposite on %s', async (_title, value, passes) => {
    const failures = await everyForm(() => value, beGreaterThan(0), SHORT)
    expect(failures.map((failure) => failure === undefined)).toEqual(passes)
  })

  it('waits through an invalid verdict where the opposite form would', async () => {
    await expect(steps(null, 0, 1)).not.toNever(beGreaterThan(0), LONG)
    await expect(steps(null, 1, 0)).not.toAlways(beGreaterThan(0), LONG)
    expect((await factsOf(expect(steps(0, 1, 0)).not.toEventually(1, LONG))).Expected).toBe('to never equal 1')
  })
})

describe('a slow probe', () => {
  it('that hangs fails in every form', async () => {
    for (const failure of await everyForm(never, anything(), SHORT))
      expect(failure).toContain('no call of the function ever finished')
  })

  it('is cut off at the timeout, before it answers', async () => {
    let handle
    const answer = mocks.fn()
    const probe = () => new Promise((resolve) => (handle = setTimeout(() => resolve(answer()), 30_000)))
    const failure = await rejectionOf(expect(probe).toEventually(beNil(), { timeout: 50 }))
    clearTimeout(handle)
    expect([failure.includes('hung'), answer.mock.calls.length]).toEqual([true, 0])
  })

  it('that hangs for over half the timeout fails, though every answer was right', async () => {
    expect(await rejectionOf(expect(steps(1, never)).toAlways(1, { timeout: 600, interval: 1 }))).toContain(
      'the last hung',
    )
  })

  it('is never asked twice at a time', async () => {
    const order = []
    const look = (value) => async () => {
      order.push('ask')
      await later(5)
      order.push('answer')
      return value
    }
    await expect(steps(look(0), look(1))).toEventually(1, LONG)
    expect(order).toEqual(['ask', 'answer', 'ask', 'answer'])
  })

  it('leaves no unhandled rejection when it rejects too late', async () => {
    let reject
    const failure = await rejectionOf(expect(() => new Promise((_, fail) => (reject = fail))).toEventually(1, SHORT))
    reject(new Error('too late'))
    await later(5)
    expect(failure).toContain('hung')
  })
})

describe('an event loop that stalls past the timeout', () => {
  function changingDuringStall() {
    const state = { isDone: false }
    setTimeout(() => stall(80), 0)
    setTimeout(() => Object.assign(state, { isDone: true }), 20)
    return state
  }

  it('gets one more look', () => expect(changingDuringStall()).toEventually({ isDone: true }, SHORT))

  it('hides no change from toNever', async () => {
    expect(await rejectionOf(expect(changingDuringStall()).toNever({ isDone: true }, SHORT))).toContain('to never')
  })

  it('gets one more look when the probe itself blocks', () => expect(steps(() => stall(80), 1)).toEventually(1, SHORT))
})

describe('bad input fails in every form', () => {
  it.each([
    ['a primitive', 1, [1], '1 can never change'],
    ['nil', null, [null], 'null can never change'],
    ['a promise', Promise.resolve(1), [1], 'a promise settles only once'],
    ['an iterator', once(1), [contain(1)], 'an iterator is read only once'],
    ['no condition', () => 1, [], 'an argument is missing'],
    ['an uncalled matcher', () => 1, [beNil], 'left uncalled'],
    ['a negative timeout', () => 1, [1, { timeout: -1 }], 'option timeout: expected a number of milliseconds'],
    ['an endless timeout', () => 1, [1, { timeout: Infinity }], 'got Infinity'],
    ['an interval that is no number', () => 1, [1, { interval: '5' }], 'option interval'],
    ['advanceTimers that is no boolean', () => 1, [1, { advanceTimers: 0 }], 'option advanceTimers'],
    ['an unknown option', () => 1, [1, { timeOut: 5 }], "unknown option 'timeOut'"],
    ['a number for the options', () => 1, [1, 500], 'an options object'],
  ])('%s', async (_title, subject, args, text) => {
    for (const failure of await everyForm(subject, ...args)) expect(failure).toContain(text)
  })

  it.each(METHODS)('%s has no asymmetric form', (method) => {
    for (const forms of [expect, expect.not]) expect(() => forms[method](1)).toThrow('no asymmetric form')
  })
})

it('counts as one assertion, however often it looks', async () => {
  expect.assertions(1)
  await expect(steps(0, 0, 1)).toEventually(1, LONG)
})

it('counts as awaited through Promise.all, then and resolves', async () => {
  await Promise.all([
    expect(() => 1).toEventually(1),
    expect(() => 1)
      .toEventually(1)
      .then(() => 1),
  ])
  await expect(Promise.resolve(() => 1)).resolves.toEventually(1)
})

it('looks no more once it has settled', async () => {
  const probes = [steps(1), steps(0)]
  await Promise.all(probes.map((probe) => rejectionOf(expect(probe).toEventually(1, SHORT))))
  const calls = probes.map((probe) => probe.calls)
  await later(20)
  expect(probes.map((probe) => probe.calls)).toEqual(calls)
})

describe('concurrent tests', () => {
  const arrived = new Set()
  // Each can finish only while the other two are running.
  for (const name of ['a', 'b', 'c']) {
    it.concurrent(`do not disturb each other: ${name}`, async () => {
      arrived.add(name)
      await expect(() => arrived.size).toEventually(3, LONG)
      const failure = await rejectionOf(expect(() => name).toNever('b', SHORT))
      expect(failure !== undefined).toBe(name === 'b')
    })
  }
})

describe('setPollingDefaults', () => {
  afterEach(() => setPollingDefaults({ timeout: 1000, interval: 10 }))

  it('sets what a call leaves out', async () => {
    setPollingDefaults({ timeout: 7 })
    setPollingDefaults({ interval: 1, timeout: undefined })
    expect(await rejectionOf(expect(() => 0).toEventually(1, { timeout: undefined }))).toContain('in 7 ms')
    expect(await rejectionOf(expect(() => 0).toEventually(1, { timeout: 3 }))).toContain('in 3 ms')
  })

  badArguments([
    [() => setPollingDefaults({ timeout: NaN }), 'setPollingDefaults: option timeout'],
    [() => setPollingDefaults({ advanceTimers: false }), "unknown option 'advanceTimers'"],
    [() => setPollingDefaults(undefined), 'an options object'],
  ])
})
