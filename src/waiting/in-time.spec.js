import * as nimble from 'nimble-matchers'
import * as v from 'valibot'
import * as z from 'zod'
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
  nest,
  never,
  pause,
  rejectionOf,
  statusOf,
  verdicts,
} from '#support'

const { allParts, allPass, anything, beCase, beKindOf, beSorted, beUnique, change, conformTo, containExactly } = nimble
const { containExactlyInAnyOrder, defineAsyncMatcher, defineMatcher, emit, evaluate, evaluateAsync, map, mismatch } =
  nimble
const { not, part, passAssertions, satisfy, satisfyAnyOf, succeed, throwError } = nimble

const made = (match, parts) => defineAsyncMatcher({ name: 'beFine', match, message: 'be fine', ...parts })()
const isOne = async (n) => n === 1
const door = new EventTarget()
const rows = []
const save = async () => rows.push(await 'row')
const knock = async () => door.dispatchEvent(new Event(await 'knock'))
const fail = () => Promise.reject(new RangeError('far'))

/** What gives a promise: a subject that matches, one that does not, and the condition. */
describe.each([
  ['a predicate', 1, 2, isOne],
  ['satisfy', 1, 2, satisfy(isOne)],
  ['assertions', 1, 2, passAssertions(async (n) => expect(await n).toBe(1))],
  ['an inspector', { kind: 'a', n: 1 }, { kind: 'a' }, beCase('kind', 'a', async ({ n }) => n === 1)],
  ['a transform', 1, 2, map(async (n) => n * 2, 2)],
  ['by', [1, 2], [1, 1], beUnique({ by: async (n) => n })],
  ['compare', [1, 2], [2, 1], beSorted({ compare: async (left, right) => left - right })],
  ['a Zod schema', 1, 2, conformTo(z.number().refine(isOne))],
  ['a Valibot schema', 1, 2, conformTo(v.pipeAsync(v.number(), v.checkAsync(isOne)))],
  ['a member of a protocol', { n: 1 }, { n: 2 }, conformTo({ n: satisfy(isOne) })],
  ['the function of change', save, async () => {}, change(() => rows.length, { by: 1 })],
  ['the probe of change', () => rows.push(1), () => {}, change(async () => rows.length, { by: 1 })],
  ['the function of emit', knock, async () => {}, emit(door, 'knock')],
  ['the function of throwError', fail, async () => {}, throwError(RangeError)],
  ['the function of succeed', async () => true, async () => false, succeed()],
])('a promise from %s', (_source, matching, mismatching, condition) => {
  it('is waited for', async () => {
    expect([await asyncStatusOf(matching, condition), await asyncStatusOf(mismatching, condition)]).toEqual([
      MATCH,
      MISMATCH,
    ])
  })

  it('is invalid where nothing can wait, with the form that can', async () => {
    expect(evaluate(mismatching, not(condition))).toMatchObject({
      status: INVALID,
      message: expect.stringContaining('toMeetAsync'),
    })
    await pause(0)
  })
})

asyncVerdicts([
  ['a reason', () => 1, made(async () => mismatch('too odd')), MISMATCH, 'too odd'],
  ['an answer with no promise', () => 1, made(() => true), MATCH],
  ['a rejection', () => 1, not(made(fail)), INVALID, 'the match function threw RangeError'],
  ['no answer', () => 1, made(async () => {}), INVALID, 'returned undefined'],
  ['a prerequisite', () => 1, made(fail, { prerequisite: beKindOf(String) }), INVALID, 'its prerequisite'],
  [
    'a prerequisite that takes time',
    () => 1,
    made(() => true, { prerequisite: later(2) }),
    INVALID,
    'its prerequisite',
  ],
  [
    'a path',
    () => [{ a: 1 }],
    allPass(made(async ({ a }) => part('a', await a, later(2)))),
    MISMATCH,
    '[0].a: expected 2, got 1',
  ],
  ['promises in allParts', () => [1, 2], made((list) => allParts(list.map(isOne))), MISMATCH],
  [
    'a part that is dropped before the first await',
    () => 1,
    made(async (n) => part([], n, 2) && (await true)),
    INVALID,
    'allParts',
  ],
  [
    'an evaluation that is dropped',
    () => 1,
    made(async (n) => (await evaluateAsync(n, 2)) && true),
    INVALID,
    'allParts',
  ],
  ['an evaluation that is returned', () => 1, made((n) => evaluateAsync(n, later(2))), MISMATCH, 'expected 2, got 1'],
  [
    'a promise from a plain definition',
    () => 1,
    defineMatcher({ match: isOne, message: 'a' })(),
    INVALID,
    'defineAsyncMatcher',
  ],
  ['900 levels', () => nest(450, (inner) => [inner], 1), nest(450, (inner) => later(allPass(inner)), 1), MATCH],
  [
    'promises that reject out of turn',
    () => [pause(10), pause(1).then(fail)],
    allPass((promise) =>
      promise.then(
        () => true,
        () => true,
      ),
    ),
    MATCH,
  ],
])

describe('a form that cannot wait', () => {
  const match = mocks.fn(() => true)
  const matcher = made(match)
  afterEach(() => expect(match).not.toHaveBeenCalled())

  it.each([matcher, not(matcher), satisfyAnyOf(matcher, anything()), conformTo({ a: matcher })])(
    'fails both ways on %s',
    (condition) => {
      const failures = [
        failureOf(() => expect({ a: 1 }).toMeet(condition)),
        failureOf(() => expect({ a: 1 }).not.toMeet(condition)),
        failureOf(() => nimble.assertThat({ a: 1 }, condition)),
      ]
      for (const failure of failures) expect(failure).toMatch(/beFine takes time.*toMeetAsync/)
    },
  )

  badArguments([
    [() => evaluate([1], allPass(matcher)), 'evaluate has to answer at once: beFine takes time'],
    [() => expect([1]).not.toEqual([matcher]), "The runner's own matcher has to answer at once"],
    [() => expect([[1]]).not.toEqual([expect.toAllPass(matcher)]), 'expect.toAllPass has to answer at once'],
    [() => expect.toMeetAsync(1), 'toMeetAsync has no asymmetric form'],
    [() => evaluateAsync(1), 'evaluateAsync: an argument is missing'],
    [() => defineAsyncMatcher({ match }), 'defineAsyncMatcher: expected a verb phrase'],
  ])

  verdicts([
    [
      'evaluate inside a match',
      1,
      defineMatcher({ match: (n) => evaluate(n, matcher), message: 'a' })(),
      INVALID,
      'toMeetAsync',
    ],
  ])
})

describe('toMeetAsync', () => {
  it('passes in one polarity at most, and counts as one assertion', async () => {
    expect.assertions(7)
    const failures = []
    for (const subject of [3, 1, 'a']) {
      for (const assertion of [expect(subject), expect(subject).not])
        failures.push(!!(await rejectionOf(assertion.toMeetAsync(later(nimble.beGreaterThan(2))))))
    }
    expect(failures).toEqual([false, true, true, false, true, true])
  })

  it('always returns a promise, and shows its label', async () => {
    const results = [expect(1).toMeetAsync(2, 'the count'), expect(1).not.toMeetAsync(undefined)]
    expect(results.map((result) => result instanceof Promise)).toEqual([true, true])
    expect(await Promise.all(results.map(rejectionOf))).toEqual([
      expect.stringContaining('the count'),
      expect.stringContaining('TypeError: toMeetAsync: expected a condition'),
    ])
  })

  it('works after .resolves and .rejects', async () => {
    expect(await rejectionOf(expect(Promise.resolve(1)).resolves.toMeetAsync(later(2)))).toContain('expected 2, got 1')
    expect(await rejectionOf(expect(fail()).rejects.toMeetAsync(later(throwError(RangeError))))).toBeUndefined()
  })
})

it('asks one at a time, in order, and once for each pair though it fails', async () => {
  const log = []
  const is = (wanted) =>
    satisfy(async (n) => {
      log.push(`${n}?${wanted}`)
      await pause(1)
      log.push('done')
      return n === wanted
    })
  expect(await asyncStatusOf([0, 1, 2], containExactly([is(1), is(2)]))).toBe(MISMATCH)
  expect(log.splice(0)).toEqual(['0?1', 'done', '1?2', 'done'])
  expect(await asyncStatusOf([0, 1], containExactlyInAnyOrder([is(1), is(2)]))).toBe(MISMATCH)
  const asked = log.filter((entry) => entry !== 'done')
  expect(asked).toEqual([...new Set(asked)])
})

it('runs an async check of a schema once', async () => {
  const check = mocks.fn(isOne)
  expect([await asyncStatusOf(1, conformTo(z.number().refine(check))), check.mock.calls.length]).toEqual([MATCH, 1])
})

it('shares no state between assertions that run at the same time', async () => {
  const running = Array.from({ length: 600 }, (_, n) => asyncStatusOf([[n % 2]], allPass(later(allPass(later(0))))))
  expect(statusOf(1, 1)).toBe(MATCH)
  expect(await Promise.all(running)).toEqual(running.map((_, n) => (n % 2 ? MISMATCH : MATCH)))
})

describe('in a wait', () => {
  it('waits for the condition at each look', async () => {
    let count = 0
    expect(await nimble.eventually(() => [++count], allPass(later(3)), { timeout: 50_000 })).toEqual([3])
    expect(await rejectionOf(expect(() => 1).toNever(isOne))).toContain('to never satisfy isOne')
  })

  it('judges a look with nothing to await before anything else runs', async () => {
    const state = { n: 1 }
    const wait = expect(state).toEventually(conformTo(z.object({ n: z.literal(1) })).and({ n: 1 }), { timeout: 0 })
    state.n = 2
    await wait
  })

  it.each(['toEventually', 'toNever', 'toAlways'])('cuts off a condition that hangs in %s', async (form) => {
    expect(await rejectionOf(expect(() => 1)[form](made(never), { timeout: 20 }))).toContain(
      'the condition never answered',
    )
  })

  it('removes the listener of a condition that it cuts off', async () => {
    const listeners = new Set()
    const source = { on: (_, listener) => listeners.add(listener), off: (_, listener) => listeners.delete(listener) }
    expect(await rejectionOf(expect(() => never).toEventually(emit(source, 'a'), { timeout: 20 }))).toContain('cut off')
    expect(listeners.size).toBe(0)
  })
})
