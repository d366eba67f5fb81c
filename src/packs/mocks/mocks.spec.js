import * as nimble from 'nimble-matchers'
import { mocks } from '#runner'
import {
  asyncStatusOf,
  badArguments,
  cyclic,
  Dog,
  factsOf,
  failureOf,
  INVALID,
  later,
  MATCH,
  MISMATCH,
  statusOf,
  verdicts,
} from '#support'

const { anything, beGreaterThan, beIdenticalTo, containExactlyInAnyOrder, haveCall, haveCalls, haveCallsInOrder } =
  nimble
const { keepArguments, startWith } = nimble

function calledWith(...calls) {
  const mock = mocks.fn()
  for (const args of calls) mock(...args)
  return mock
}

/** An object with these mocks, which were called in that order. */
function fileAfter(...calls) {
  const file = { open: mocks.fn(), write: mocks.fn(), close: mocks.fn(), path: '/a' }
  for (const [name, ...args] of calls) file[name](...args)
  return file
}

// Made for each test, as a runner may be set to clear its mocks before each.
function verdictsOn(make, rows) {
  it.each(rows)('%s', (_title, matcher, status, text = '') => {
    expect(nimble.evaluate(make(), matcher)).toMatchObject({ status, message: expect.stringContaining(text) })
  })
}

const requests = () => calledWith(['GET', { id: 1, page: 1 }], ['PUT', null], ['GET', { id: 2, page: 1 }])

verdictsOn(requests, [
  ['any call', haveCall(), MATCH],
  ['a call', haveCall(['PUT', null]), MATCH],
  ['a matcher for the arguments', haveCall(startWith('PUT')), MATCH],
  ['too few arguments', haveCall(['PUT']), MISMATCH, 'arguments[1]: not expected, got null'],
  ['no arguments', haveCall([]), MISMATCH],
  ['an argument that cannot be judged', haveCall(['PUT', beGreaterThan(1)]), INVALID],
  ['a number of calls', haveCall(startWith('GET'), { times: 2 }), MATCH],
  ['another number of calls', haveCall(startWith('GET'), { times: 1 }), MISMATCH, 'of its 3 calls, 2 match'],
  ['no such call', haveCall(startWith('POST'), { times: 0 }), MATCH],
  [
    'a matcher for the number',
    haveCall(anything(), { times: beGreaterThan(3) }),
    MISMATCH,
    'in a number that is greater than 3',
  ],
  ['all the calls', haveCalls([startWith('GET'), ['PUT', null], anything()]), MATCH],
  ['the calls in any order', haveCalls(containExactlyInAnyOrder([['PUT', null], anything(), anything()])), MATCH],
  [
    'another call among them',
    haveCalls([anything(), ['POST', null], anything()]),
    MISMATCH,
    "[1][0]: expected 'POST', got 'PUT'",
  ],
  ['no calls', haveCalls([]), MISMATCH, "[1] ('PUT', null)"],
])

verdictsOn(calledWith, [
  ['a mock that was never called', haveCall(), MISMATCH, 'it was never called'],
  ['no calls of one', haveCalls([]), MATCH],
])

verdicts([
  [
    'a function that is no mock',
    () => {},
    haveCall(),
    INVALID,
    'only a mock function of Jest, Vitest, Bun, node:test or Sinon',
  ],
  ['an object that looks like one', { mock: { calls: [] } }, haveCalls([]), INVALID],
  ['a primitive as the owner', 1, haveCallsInOrder(['a']), INVALID, 'an object whose members are mocks'],
])

it('shows the closest call, and where it differs', () => {
  const { But, Calls } = factsOf(requests(), haveCall(['GET', { id: 2, page: 2 }]))
  expect(But.split('\n')).toEqual([
    'of its 3 calls, none matches',
    "the closest is [2] ('GET', { id: 2, page: 1 })",
    'arguments[1].page: expected 2, got 1',
  ])
  expect(Calls.split('\n')).toEqual([
    "[0] ('GET', { id: 1, page: 1 })",
    "[1] ('PUT', null)",
    "[2] ('GET', { id: 2, page: 1 })",
  ])
})

it('lists only the calls around the closest of many', () => {
  const mock = calledWith(...Array.from({ length: 300 }, (_, id) => [{ id, name: `user ${id}` }]))
  const { But, Calls } = factsOf(mock, haveCall([{ id: 200, name: 'Ann' }]))
  expect(But).toContain("the closest is [200] ({ id: 200, name: 'user 200' })")
  expect(Calls).toMatch(/^… 1\d\d calls\n.*\[200\].*\n… \d\d calls$/s)
})

it('names the call that matches under .not, and the mock', () => {
  expect(failureOf(() => expect(requests().mockName('send')).not.toMeet(haveCall(startWith('PUT'))))).toMatch(
    /\[mock send\].*the first is \[1\] \('PUT', null\)/s,
  )
})

it('forgets the calls of a cleared mock, and sees those of a constructor', () => {
  const Mock = calledWith([1])
  Mock.mockClear()
  new Mock(2)
  expect(statusOf(Mock, haveCalls([[2]]))).toBe(MATCH)
})

it('takes arguments that take time, and can be waited for', async () => {
  const file = fileAfter(['open', 1], ['write', 2])
  const statuses = [haveCall([later(2)]), haveCall([later(3)]), haveCall([later(2)], { times: later(1) })].map((m) =>
    asyncStatusOf(file.write, m),
  )
  expect(await Promise.all(statuses)).toEqual([MATCH, MISMATCH, MATCH])
  expect(
    await asyncStatusOf(
      file,
      haveCallsInOrder([
        ['write', later(2)],
        ['open', later(1)],
      ]),
    ),
  ).toBe(MISMATCH)
  setTimeout(file.close, 5)
  await expect(() => file.close).toEventually(haveCall(), { timeout: 50_000 })
})

describe('haveCallsInOrder', () => {
  verdictsOn(
    () => fileAfter(['open'], ['write', 'a'], ['write', { b: 1 }], ['close']),
    [
      ['steps with gaps', haveCallsInOrder(['open', ['write', { b: 1 }], 'close']), MATCH],
      ['a step for each call', haveCallsInOrder(['open', 'write', 'write', ['close']], { exactly: true }), MATCH],
      [
        'a call that no step has',
        haveCallsInOrder(['open', 'write', 'write'], { exactly: true }),
        MISMATCH,
        '[3] close()',
      ],
      [
        'one call for two steps',
        haveCallsInOrder(['open', 'open']),
        MISMATCH,
        'step 2, open, has no call after that of step 1',
      ],
      ['a step with no arguments', haveCallsInOrder([['write']]), MISMATCH],
      [
        'other arguments',
        haveCallsInOrder(['open', ['write', { b: 2 }]]),
        MISMATCH,
        'arguments[0].b: expected 2, got 1',
      ],
      ['a member that is no mock', haveCallsInOrder(['open', 'path']), INVALID, "its member 'path' is '/a'"],
      ['a misspelt member', haveCallsInOrder(['opne']), INVALID, "its member 'opne' is undefined"],
    ],
  )

  it('shows a timeline, with the step that is missing', () => {
    expect(
      factsOf(fileAfter(['open'], ['close'], ['write', 'a']), haveCallsInOrder(['open', 'write', 'close'])),
    ).toMatchObject({
      But: 'step 3, close, has no call after that of step 2\nsuch a call came earlier, at [1]',
      Calls: "[0] open()  ← step 1\n[1] close()\n[2] write('a')  ← step 2",
    })
  })

  it('takes one mock under two names for one', () => {
    const mock = calledWith([])
    expect(
      [['a', 'b'], ['b']].map((steps) => statusOf({ a: mock, b: mock }, haveCallsInOrder(steps, { exactly: true }))),
    ).toEqual([MISMATCH, MATCH])
  })

  it('orders the calls of a spied instance by their start, through recursion and a prototype', () => {
    class Tree {
      walk(depth) {
        return depth > 0 ? this.walk(depth - 1) : this.stop()
      }
      stop() {}
    }
    const tree = new Tree()
    mocks.spyOn(tree, 'walk')
    mocks.spyOn(Tree.prototype, 'stop')
    tree.walk(1)
    const steps = [
      ['walk', 1],
      ['walk', 0],
    ]
    expect(
      [[...steps, 'stop'], steps].map((list) => statusOf(tree, haveCallsInOrder(list, { exactly: true }))),
    ).toEqual([MATCH, MISMATCH])
  })
})

describe('keepArguments', () => {
  const data = () => ({
    list: [1],
    map: new Map([['a', { n: 1 }]]),
    set: new Set([1]),
    at: new Date(0),
    loop: cyclic(),
  })

  it('judges data as it was at the call, and leaves the mock as it is', () => {
    const mock = mocks.fn(() => 'saved')
    const [save, given, rex] = [keepArguments(mock), data(), new Dog()]
    expect(save(given, rex)).toBe('saved')
    given.list.push(2)
    given.map.get('a').n++
    given.set.clear()
    given.at.setTime(1)
    const asItWas = haveCall([data(), beIdenticalTo(rex)])
    expect([
      statusOf(save, asItWas),
      statusOf(mock, asItWas),
      statusOf(mock, haveCall([beIdenticalTo(given), rex])),
    ]).toEqual([MATCH, MISMATCH, MATCH])
    expect(statusOf({ save }, haveCallsInOrder([['save', data(), rex]]))).toBe(MATCH)
    expect(save).toHaveBeenCalledTimes(1)
  })

  it('follows recursion, a throw, a constructor and calls that go straight to the mock', () => {
    const mock = mocks.fn()
    const pop = keepArguments(mock).mockImplementation(function popAll(list) {
      if (list.pop() === 'bad') throw new Error('bad')
      if (list.length > 0) pop(list)
    })
    pop([1, 2])
    expect(() => pop(['bad'])).toThrow('bad')
    mock([3])
    new pop([4])
    expect(statusOf(pop, haveCalls([[[1, 2]], [[1]], [['bad']], [[]], [[4]]]))).toBe(MATCH)
  })

  it('drops its copies when the mock is cleared', () => {
    const [mock, list] = [mocks.fn(), [1]]
    const kept = keepArguments(mock)
    kept(list)
    mock.mockClear()
    list.push(2)
    mock(list)
    expect(statusOf(kept, haveCalls([[[1, 2]]]))).toBe(MATCH)
  })
})

badArguments([
  [() => haveCall(undefined), 'haveCall: got undefined'],
  [() => haveCall(undefined, { times: 1 }), 'write anything()'],
  [() => haveCall('GET'), 'haveCall: expected an array of arguments'],
  [() => haveCall('GET', { id: 7 }), "got 'GET'; put them in [ ]"],
  [() => haveCall({ times: 2 }), 'got { times: 2 }'],
  [() => haveCall([], { times: -1 }), 'option times'],
  [() => haveCalls(['a']), 'each call is an array of its arguments'],
  [() => haveCallsInOrder([]), 'one or more steps'],
  [() => haveCallsInOrder([[]]), "each a member's name"],
  [() => haveCallsInOrder([['a', anything]]), 'anything was left uncalled'],
  [() => keepArguments(() => {}), 'keepArguments: expected a mock function'],
])

describe('the mocks that no step names', () => {
  it('count for exactly, when a module gives them by getters', () => {
    const [open, close] = [mocks.fn(), mocks.fn()]
    open()
    close()
    const module = {
      open,
      get close() {
        return close
      },
    }
    expect(statusOf(module, haveCallsInOrder(['open'], { exactly: true }))).toBe(MISMATCH)
  })

  it('do not include the mocked class that made the instance', () => {
    const Engine = mocks.fn(function Engine() {
      this.start = mocks.fn()
    })
    const engine = new Engine()
    engine.start()
    expect(engine.constructor).toBe(Engine)
    expect(statusOf(engine, haveCallsInOrder(['start'], { exactly: true }))).toBe(MATCH)
    expect(statusOf(engine, haveCallsInOrder(['constructor', 'start'], { exactly: true }))).toBe(MATCH)
  })

  it('may be of another library', () => {
    const log = Object.assign(() => {}, { isSinonProxy: true, args: [[]], callIds: [0] })
    const api = { open: mocks.fn(), log }
    api.open()
    expect(statusOf(api, haveCallsInOrder(['open']))).toBe(MATCH)
  })
})

it('counts the list of calls as no difference', () => {
  const paths = [haveCalls([['b']]), haveCall(['b'])].map((matcher) =>
    nimble.evaluate(calledWith(['a']), matcher).differences.map(({ path }) => path),
  )
  expect(paths).toEqual([[[0, 0]], [[]]])
})

it.each([
  [1, 'there is 1 more call'],
  [2, 'there are 2 more calls'],
])('counts %i surplus calls in English', (count, text) => {
  const file = fileAfter(['open'], ...Array(count).fill(['close']))
  expect(factsOf(file, haveCallsInOrder(['open'], { exactly: true })).But).toContain(text)
})
