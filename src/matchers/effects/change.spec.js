import { beGreaterThan, change, contain, matchable, not } from 'nimble-matchers'
import {
  badArguments,
  cyclic,
  Fare,
  INVALID,
  MATCH,
  MISMATCH,
  messageOf,
  Pin,
  statusOf,
  throwing,
  verdicts,
} from '#support'

/** A row in which the probe's function is replaced by another. */
function probing(title, before, after, options, ...verdict) {
  let probe = before
  const action = () => {
    probe = after
  }
  return [title, action, change(() => probe(), options), ...verdict]
}

/** A row in which a value is replaced by another. */
const going = (title, before, after, ...rest) =>
  probing(
    title,
    () => before,
    () => after,
    ...rest,
  )

verdicts([
  going('a new value', 1, 2, undefined, MATCH),
  going('an equal one', { a: [1] }, { a: [1] }, undefined, MISMATCH, 'it stayed { a: [1] }'),
  going('all three', 1, 3, { from: 1, to: beGreaterThan(2), by: 2 }, MATCH),
  going('another end', 1, 3, { to: 2 }, MISMATCH, 'after the call: expected 2, got 3'),
  going('the end, with no change', 1, 1, { to: 1 }, MISMATCH),
  going('an end that is not undefined', 1, 2, { to: undefined }, MISMATCH),
  going('another start', 1, 3, { from: 0 }, INVALID, 'from does not hold before the call: expected 0, got 1'),
  going('another difference', 3, 1, { by: 2 }, MISMATCH, 'the difference: expected 2, got -2'),
  going('a rounded difference', 0.2, 0.2 + 0.1, { by: 0.1 }, MATCH),
  going('a fraction too many', 0.2, 0.31, { by: 0.1 }, MISMATCH),
  going('a difference one rounding step away', 0, 0.5, { by: 0.5 + 2 ** -53 }, MATCH),
  going('a difference two rounding steps away', 0, 0.5, { by: 0.5 + 2 ** -52 }, MISMATCH),
  going('bigints', 1n, 3n, { by: 2n }, MATCH),
  going('Dates', new Date(0), new Date(5), { by: beGreaterThan(4) }, MATCH),
  going('a difference of texts', 'a', 'a', { by: 1 }, INVALID, 'by needs two numbers'),
  going('a Date and then a boxed number', new Date(0), Object(5), { by: 5 }, INVALID),
  going('getters', new Fare(1), new Fare(2), undefined, MATCH),
  going('the same getters', new Fare(1), new Fare(1), undefined, MISMATCH),
  going('state that cannot be seen', [new Pin(1)], [new Pin(2)], undefined, INVALID, 'cannot be seen'),
  ['a function that throws', throwing('no'), change(() => 1), INVALID, "the function threw 'no'"],
  ['an async function', async () => {}, change(() => 1), INVALID, 'promise'],
  ['a probe that throws', () => {}, change(throwing('no')), INVALID, 'the probe threw'],
  probing('a probe that throws after the call', () => 0, throwing(new Error('gone')), undefined, INVALID),
  probing('a difference from such a probe', () => 0, throwing(new Error('gone')), { by: 5 }, INVALID),
  ['an async probe', () => {}, change(async () => 1), INVALID, 'the probe returned a promise'],
  [
    'a weak collection',
    () => {},
    change(
      (
        (weak) => () =>
          weak
      )(new WeakSet()),
    ),
    INVALID,
    'cannot be seen',
  ],
  ['no function', 1, change(() => 1), INVALID],
])

class Counter {
  #count = 0
  #ticks = 0
  add() {
    this.#count++
  }
  get count() {
    return this.#count
  }
  get clock() {
    return this.#ticks++
  }
}
class Queue {
  #items = []
  add() {
    this.#items.push(1)
  }
  get length() {
    return this.#items.length
  }
  [Symbol.iterator]() {
    return this.#items.values()
  }
}
class Vault {
  #items = []
  add() {
    this.#items.push(1)
  }
  [matchable]() {
    return this.#items
  }
}

it.each([
  ['an array', { list: [] }, ({ list }) => list.push(1)],
  ['a Map', new Map([[1, { a: 1 }]]), (map) => map.get(1).a++],
  ['a Set', new Set([{}]), (set) => set.add({})],
  ['a Date', new Date(0), (date) => date.setTime(1)],
  ['bytes', new Uint8Array(1), (bytes) => bytes.fill(1)],
  ['a URL', new URL('https://example.com'), (url) => url.searchParams.set('a', '1')],
  ['Headers', new Headers(), (headers) => headers.set('a', '1')],
  ['a signal', new AbortController(), (controller) => controller.abort()],
  ['an error', new Error('a'), (error) => Object.assign(error, { message: 'b' })],
  ['a cycle', cyclic({ n: 1 }), (value) => value.n++],
  ['private state', new Counter(), (counter) => counter.add()],
  ['an iterable with a length', new Queue(), (queue) => queue.add()],
  ['what is matchable', new Vault(), (vault) => vault.add()],
])('sees a change in place to %s, and none where there is none', (_kind, value, alter) => {
  const matcher = change(() => value)
  expect([statusOf(() => {}, matcher), statusOf(() => alter(value), matcher)]).toEqual([MISMATCH, MATCH])
})

it('says what changed, and calls the function once', () => {
  const state = { jobs: [] }
  expect(messageOf(() => state.jobs.push('a'), not(change(() => state)))).toContain(
    "from { jobs: [] } to { jobs: ['a'] }, which differs at .jobs[0]",
  )
  expect(state.jobs).toEqual(['a'])
})

it('judges from on the value as it was', () => {
  const list = []
  expect(
    statusOf(
      () => list.push(1),
      change(() => list, { from: [], to: contain(1) }),
    ),
  ).toBe(MATCH)
})

badArguments([
  [() => change(1), 'a function'],
  [() => change(() => 1, { by: '1' }), 'a number, a bigint or a matcher'],
])

it('sees a change behind three getters that each make an object', () => {
  let count = 0
  class View {
    #depth
    constructor(depth) {
      this.#depth = depth
    }
    get inner() {
      return this.#depth === 0 ? count : new View(this.#depth - 1)
    }
  }
  expect(
    statusOf(
      () => count++,
      change(() => new View(3)),
    ),
  ).toBe(MATCH)
})

it('cannot judge an instance whose only getter gives a promise', () => {
  class Job {
    #done = Promise.resolve()
    get done() {
      return this.#done
    }
  }
  const job = new Job()
  expect(
    statusOf(
      () => {},
      change(() => job),
    ),
  ).toBe(INVALID)
})
