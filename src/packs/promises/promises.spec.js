import { anything, beGreaterThan, beNil, evaluateAsync, rejectWith, resolveTo, stayPending } from 'nimble-matchers'
import { mocks } from '#runner'
import {
  asyncStatusOf,
  asyncVerdicts,
  badArguments,
  failureOf,
  INVALID,
  later,
  MATCH,
  MISMATCH,
  never,
  pause,
  rejectionOf,
} from '#support'

const SHORT = { timeout: 20 }
const one = async () => 1
const fail = () => Promise.reject(new RangeError('too far'))

asyncVerdicts([
  ['resolveTo a value', one, resolveTo(1), MATCH],
  ['resolveTo later', () => pause(5), resolveTo(later(beNil()), { timeout: 50_000 }), MATCH],
  // biome-ignore lint/suspicious/noThenProperty: a query builder is such a value
  ['resolveTo on a thenable', () => ({ then: (resolve) => resolve(1) }), resolveTo(1), MATCH],
  ['resolveTo another value', async () => ({ id: 1 }), resolveTo({ id: 2 }), MISMATCH, '.id: expected 2, got 1'],
  ['resolveTo on a rejection', fail, resolveTo(1), MISMATCH, "it rejected with RangeError('too far')", '.spec.js'],
  ['resolveTo what cannot be judged', async () => 'a', resolveTo(beGreaterThan(1)), INVALID],
  ['resolveTo while pending', never, resolveTo(1, SHORT), INVALID, 'still pending after 20 ms'],
  ['resolveTo on a plain value', () => 1, resolveTo(1), INVALID, 'only a promise settles'],
  ['resolveTo on a function', () => one, resolveTo(1), INVALID, 'call the function'],
  ['rejectWith anything', () => Promise.reject(), rejectWith(), MATCH],
  ['rejectWith labels', fail, rejectWith({ errorType: RangeError, message: /far/ }), MATCH],
  [
    'rejectWith another error',
    fail,
    rejectWith(TypeError),
    MISMATCH,
    'to reject with a kind of TypeError',
    "RangeError('too far')",
    'From:',
  ],
  ['rejectWith a class, on nil', () => Promise.reject(null), rejectWith(Error), MISMATCH],
  ['rejectWith on a value', one, rejectWith(), MISMATCH, 'it fulfilled with 1'],
  ['rejectWith while pending', never, rejectWith(undefined, SHORT), INVALID, 'still pending'],
  ['stayPending', never, stayPending(), MATCH],
  [
    'stayPending on a chain of promises',
    () => one().then(one).then(one),
    stayPending(),
    MISMATCH,
    'it fulfilled with 1',
  ],
  ['stayPending on a timer of 0', () => pause(0), stayPending(), MISMATCH],
  [
    'stayPending on a later rejection',
    () => pause(5).then(fail),
    stayPending({ timeout: 50_000 }),
    MISMATCH,
    'it rejected with',
  ],
])

it('shows how the promise settled under .not', async () => {
  expect(await rejectionOf(expect(one()).not.toMeetAsync(resolveTo(anything())))).toContain('Value:    1')
  expect(await rejectionOf(expect(fail()).not.toMeetAsync(rejectWith()))).toContain("Thrown:   RangeError('too far')")
})

it('gives no hint to await a promise that it can judge', async () => {
  expect((await evaluateAsync(one(), resolveTo(2))).message).not.toContain('Hint')
})

it('leaves no unhandled rejection when it is applied by a form that cannot wait', async () => {
  expect(failureOf(() => expect(fail()).toMeet(rejectWith()))).toContain('toMeetAsync')
  await pause(1)
})

describe('under a fake clock', () => {
  beforeEach(() => mocks.useFakeTimers())
  afterEach(() => mocks.useRealTimers())

  it('advances it by the timeout, and no further', async () => {
    const statuses = [30, 31].map((delay) => asyncStatusOf(pause(delay), stayPending({ timeout: 30 })))
    expect(await Promise.all(statuses)).toEqual([MISMATCH, MATCH])
  })

  it('leaves it alone for one turn, or if the promise has settled', async () => {
    const start = Date.now()
    expect([await asyncStatusOf(pause(1), stayPending()), await asyncStatusOf(one(), resolveTo(1))]).toEqual([
      MATCH,
      MATCH,
    ])
    expect(Date.now()).toBe(start)
  })
})

it('refuses an error in one sentence', () =>
  expect(() => rejectWith(1)).toThrow(/^rejectWith: expected a class, an error, [^;]*, got 1; give any other value/))

badArguments([
  [() => resolveTo(undefined), 'resolveTo: expected a condition'],
  [() => resolveTo(1, { timeout: -1 }), 'option timeout: expected a number of milliseconds'],
  [() => rejectWith(undefined), 'rejectWith: got undefined'],
  [() => rejectWith(404), 'give any other value as { specificError }'],
  [() => rejectWith({ timeout: 5 }), "unknown label 'timeout'"],
  [() => stayPending({ interval: 5 }), "unknown option 'interval'"],
])
