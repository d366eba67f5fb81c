import {
  anything,
  beGreaterThan,
  beSupersetOf,
  captor,
  containExactlyInAnyOrder,
  evaluate,
  haveProperties,
  haveProperty,
  satisfy,
  startWith,
} from 'nimble-matchers'
import { cyclic, factsOf, INVALID, MATCH, MISMATCH, once, statusOf, verdicts, withBadGetter } from '#support'

const anyOrder = containExactlyInAnyOrder
const range = (length, make = (index) => index) => Array.from({ length }, (_, index) => make(index))

describe('containExactlyInAnyOrder', () => {
  verdicts([
    ['another order', once(1, { a: [2] }, 1), anyOrder([{ a: [2] }, 1, 1]), MATCH],
    ['nothing', [], anyOrder([]), MATCH],
    ['overlapping matchers', [1, 2], anyOrder([expect.any(Number), 1]), MATCH],
    [
      'a nested matcher that a plain value displaces',
      [{ a: 1 }, { a: 2 }],
      anyOrder([{ a: anything() }, { a: 1 }]),
      MATCH,
    ],
    ['cycles', [cyclic({ a: 1 }), cyclic({ a: 2 })], anyOrder([cyclic({ a: 2 }), cyclic({ a: 1 })]), MATCH],
    ['a cycle that holds a matcher', [cyclic({ a: 1 }), 1], anyOrder([1, cyclic({ a: anything() })]), MATCH],
    ['0 and -0', [0, -0], anyOrder([-0, 0]), MATCH],
    ['0 for -0', [0, 0], anyOrder([-0, 0]), MISMATCH],
    ['other Sets', [new Set([1])], anyOrder([new Set([2])]), MISMATCH],
    ['other counts of each', [1, 1, 2], anyOrder([1, 2, 2]), MISMATCH],
    ['one more', [1, 2], anyOrder([1]), MISMATCH, '2 at [1]'],
    ['one fewer', [1], anyOrder([1, 2]), MISMATCH, 'Missing'],
    ['only an invalid pair', [1, 'a'], anyOrder([startWith('a'), startWith('a')]), INVALID, '[0]'],
    ['an invalid pair and a mismatch', [1, 2], anyOrder([startWith('a'), 3]), MISMATCH],
    ['an invalid pair and another count', [1, 2], anyOrder([startWith('a')]), MISMATCH],
    ['an item that cannot be read', [withBadGetter('a'), 1], anyOrder([1, { a: 1 }]), INVALID, 'bad getter'],
    ['a string', 'a', anyOrder(['a']), INVALID],
  ])

  it('names the one wrong record among 900, and its field', () => {
    const records = (role) => range(900, (id) => ({ id, role: id === 700 ? role : 'user' }))
    expect(factsOf(records('user').reverse(), anyOrder(records('admin')))).toEqual({
      Expected: 'to contain exactly the 900 given items in any order',
      Missing: "{ id: 700, role: 'admin' }",
      Extra: "{ id: 700, role: 'user' } at [199]",
      Closest: "[199].role: expected 'admin', got 'user'",
    })
  })

  it('pairs each missing record with its own near miss', () => {
    const record = (role) => (id) => ({ id, name: `n${id}`, role })
    const { Closest } = factsOf(range(2, record('a')).reverse(), anyOrder(range(2, record('b'))))
    expect(Closest).toBe("[1].role: expected 'b', got 'a'\n[0].role: expected 'b', got 'a'")
  })

  it('gives the same as data', () => {
    expect(evaluate([1, { a: 1 }], anyOrder([{ a: 2 }, 1])).differences).toEqual([
      { path: [1, 'a'], message: 'closest to a missing item: expected 2, got 1' },
      { path: [], message: 'missing { a: 2 }' },
      { path: [1], message: 'extra { a: 1 }' },
    ])
  })

  it('reads each plain record a fixed number of times, however many there are', () => {
    const readsEach = (count, offset) => {
      let reads = 0
      const items = range(count, (id) => ({
        get id() {
          reads++
          return id
        },
      }))
      anyOrder(range(count, (id) => ({ id: count - 1 - id + offset }))).asymmetricMatch(items)
      return reads / count
    }
    expect(readsEach(5000, 0)).toBeLessThan(2.1)
    expect(readsEach(5000, 5000)).toBeLessThan(2.1)
  })

  it('pairs 20,000 equal items, and 20,000 uses of one matcher', () => {
    const same = () => range(20_000, () => ({ a: 1 }))
    expect(statusOf(same(), anyOrder(same()))).toBe(MATCH)
    expect(statusOf([...same(), 1], anyOrder([...same(), { a: 1 }]))).toBe(MISMATCH)
    expect(statusOf(range(20_000), anyOrder(Array(20_000).fill(beGreaterThan(-1))))).toBe(MATCH)
    expect(statusOf(range(20_000), anyOrder(Array(20_000).fill(beGreaterThan(0))))).toBe(MISMATCH)
  })

  it('asks a matcher about an item once', () => {
    const seen = captor()
    expect(statusOf([1, 2], anyOrder([seen, beGreaterThan(5)]))).toBe(MISMATCH)
    expect(new Set(seen.values).size).toBe(seen.values.length)
  })
})

describe('beSupersetOf', () => {
  verdicts([
    ['more items', [3, 1, 2], beSupersetOf([2, 3]), MATCH],
    ['the same items', [1], beSupersetOf([1]), MATCH],
    ['no items', [], beSupersetOf([]), MATCH],
    ['a spare item that cannot be judged', [1, 'a'], beSupersetOf([startWith('a')]), MATCH],
    ['one item for two', [1], beSupersetOf([1, 1]), MISMATCH],
    ['only an invalid pair', [1, 'b'], beSupersetOf([startWith('a')]), INVALID],
  ])

  it('lists what is missing, and calls nothing extra', () => {
    expect(factsOf([1, 2, 3], beSupersetOf([1, 4]))).toEqual({
      Expected: 'to be a superset of [1, 4]',
      Received: '[1, 2, 3]',
      Missing: '4',
    })
  })
})

describe('with more pairs than outcomes are kept for', () => {
  const numbers = Array.from({ length: 120 }, (_, index) => index)

  it('stays invalid if no pair can be judged', () => {
    expect(statusOf(numbers, containExactlyInAnyOrder(numbers.map((n) => startWith(`${n}`))))).toBe(INVALID)
  })

  it('finds the one pairing, though earlier choices must be undone again and again', () => {
    const atMost = (limit) => satisfy((n) => n <= limit)
    expect(statusOf(numbers, containExactlyInAnyOrder(numbers.map((n) => atMost(119 - n))))).toBe(MATCH)
  })
})

verdicts([
  [
    'a negated matcher of the runner',
    [{ a: 2 }, { a: 1 }],
    containExactlyInAnyOrder([{ a: 1 }, expect.not.objectContaining({ a: 1 })]),
    MATCH,
  ],
  [
    'a property with any value',
    [{ b: 1 }, { a: 1 }],
    containExactlyInAnyOrder([haveProperty('a'), haveProperty('b', beGreaterThan(0))]),
    MATCH,
  ],
  [
    'a property by its path',
    [{ a: { b: 1 } }, { a: { b: 2 } }],
    containExactlyInAnyOrder([haveProperty('a.b', 2), haveProperty('a.b', 1)]),
    MATCH,
  ],
  [
    "the runner's matcher of a list",
    [[2, 1], [3]],
    containExactlyInAnyOrder([[3], expect.arrayContaining([1])]),
    MATCH,
  ],
  [
    'a promise among the records',
    [{ id: 1 }, Promise.resolve()],
    containExactlyInAnyOrder([1, 2].map((id) => haveProperties({ id }))),
    INVALID,
  ],
  [
    'a getter that throws on a dotted path',
    [{ a: { b: 1 } }, withBadGetter('a')],
    containExactlyInAnyOrder([1, 2].map((n) => haveProperty('a.b', n))),
    INVALID,
  ],
])
