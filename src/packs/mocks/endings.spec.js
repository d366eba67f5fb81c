import * as nimble from 'nimble-matchers'
import { mocks } from '#runner'
import { asyncStatusOf, badArguments, factsOf, failureOf, INVALID, MATCH, MISMATCH, statusOf } from '#support'

const { anything, beGreaterThan, contain, equal, haveCall, haveProperties, keepArguments, rejectWith, resolveTo } =
  nimble

function calledWith(body, ...calls) {
  const mock = mocks.fn(body)
  for (const args of calls) {
    try {
      mock(...args)?.catch?.(() => undefined)
    } catch {
      // The mock has recorded it.
    }
  }
  return mock
}

function half(n) {
  if (n % 2 > 0) throw new RangeError(`${n} is odd`)
  return n === 0 ? undefined : { half: n / 2 }
}

const halves = () => calledWith(half, [2], [3], [4], [0])

it.each([
  ['a result', haveCall([2], { returned: { half: 1 } }), MATCH, ''],
  ['the result of another call', haveCall([2], { returned: { half: 2 } }), MISMATCH, 'result.half: expected 2, got 1'],
  ['a result of any call', haveCall(undefined, { returned: { half: 2 } }), MATCH, ''],
  ['a predicate', haveCall(anything(), { returned: (result) => result?.half > 0, times: 2 }), MATCH, ''],
  ['undefined as a result', haveCall(anything(), { returned: equal(undefined), times: 1 }), MATCH, ''],
  [
    'a result of one that threw',
    haveCall([3], { returned: anything() }),
    MISMATCH,
    "which threw RangeError('3 is odd')",
  ],
  ['a result that cannot be judged', haveCall([0], { returned: beGreaterThan(1) }), INVALID, 'what it returned'],
  ['other arguments', haveCall([8], { returned: anything() }), MISMATCH, 'arguments[0]: expected 8'],
  ['an error', haveCall([3], { threw: { errorType: RangeError, message: /odd/ } }), MATCH, ''],
  ['another error', haveCall([3], { threw: TypeError }), MISMATCH, 'error: expected a kind of TypeError'],
  ['an error of one that returned', haveCall([2], { threw: anything() }), MISMATCH, '[0] (2) returned { half: 1 }'],
  ['no error of a kind', haveCall(anything(), { threw: TypeError, times: 0 }), MATCH, ''],
])('judges %s', (_title, matcher, status, text) => {
  expect(nimble.evaluate(halves(), matcher)).toMatchObject({ status, message: expect.stringContaining(text) })
})

it('shows the call that ended so under .not', () => {
  expect(failureOf(() => expect(halves()).not.toHaveCall(anything(), { threw: 'odd' }))).toContain(
    "the first is [1] (3), which threw RangeError('3 is odd')",
  )
})

it('counts a call that has not ended as neither', () => {
  const mock = mocks.fn(() =>
    [{ returned: anything() }, { threw: anything() }].map((how) => statusOf(mock, haveCall([], how))),
  )
  expect(mock()).toEqual([MISMATCH, MISMATCH])
})

it('points from threw to rejectWith for a promise, and waits for that', async () => {
  const mock = calledWith(async (n) => half(n), [2], [3])
  expect(factsOf(mock, haveCall([3], { threw: RangeError })).Invalid).toContain('returned: rejectWith(…)')
  const matchers = [
    haveCall([3], { returned: rejectWith(RangeError) }),
    haveCall([3], { returned: resolveTo(anything()) }),
  ]
  expect(await Promise.all(matchers.map((matcher) => asyncStatusOf(mock, matcher)))).toEqual([MATCH, MISMATCH])
})

it('judges kept arguments from inside the call', () => {
  const kept = keepArguments(mocks.fn((list) => list.pop() && statusOf(kept, haveCall([[1]]))))
  expect(kept([1])).toBe(MATCH)
})

it("reads the endings in Sinon's lists", () => {
  const lists = { args: [[2], [3]], returnValues: [1, undefined], exceptions: [undefined, new RangeError('odd')] }
  const spy = Object.assign(() => {}, { isSinonProxy: true, ...lists })
  expect(
    [haveCall([2], { returned: 1 }), haveCall([3], { threw: RangeError })].map((each) => statusOf(spy, each)),
  ).toEqual([MATCH, MATCH])
})

it('lets a class extend a stand-in', () => {
  class Own extends keepArguments(mocks.fn()) {}
  expect(new Own()).toBeInstanceOf(Own)
})

describe('a matcher that was meant for one argument', () => {
  const saved = () => calledWith(undefined, [{ id: 1 }, 'draft'])

  it.each([
    [haveCall(haveProperties({ id: 1 })), INVALID],
    [haveCall(haveProperties({ id: 1 }), { times: 0 }), INVALID],
    [haveCall(expect.objectContaining({ id: 1 })), INVALID],
    [haveCall(expect.stringContaining('raf')), INVALID],
    [haveCall(expect.stringMatching(/^d/)), INVALID],
    [haveCall(haveProperties({ id: 2 })), MISMATCH],
    [haveCall(haveProperties({ '0.id': 1 })), MATCH],
    [haveCall(haveProperties({ length: 5 })), MISMATCH],
    [haveCall(expect.objectContaining({ length: 5 })), MISMATCH],
    [haveCall(contain('raf')), MISMATCH],
    [haveCall([haveProperties({ id: 1 })]), MISMATCH],
  ])('%s is %s', (matcher, status) => expect(statusOf(saved(), matcher)).toBe(status))

  it('is judged as it stands where a call matches as a list too', () => {
    expect(statusOf(calledWith(undefined, [[1]]), haveCall(haveProperties({ map: anything() })))).toBe(MATCH)
  })

  it('gets advice on a member that a pattern names, and none on an item that a search tries', () => {
    const matcher = haveCall(haveProperties({ id: 1 }))
    expect(factsOf({ save: saved() }, haveProperties({ save: matcher })).Invalid).toContain('wrap it in [ ]')
    expect(statusOf([saved()], contain(matcher))).toBe(MISMATCH)
  })
})

badArguments([
  [() => haveCall([], { returned: undefined }), 'option returned is undefined; for that value, write equal(undefined)'],
  [() => haveCall([], { threw: undefined }), 'option threw is undefined'],
  [() => haveCall([], { threw: 1 }), 'expected a class, an error'],
  [() => haveCall([], { returned: 1, threw: Error }), 'no call both returns and throws'],
  [() => haveCall(undefined, { times: 1 }), 'got undefined'],
])
