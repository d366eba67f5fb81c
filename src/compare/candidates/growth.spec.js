// Picking candidates by plain parts keeps the work linear, and changes no verdict.
import fc from 'fast-check'
import {
  allPass,
  anything,
  beGreaterThan,
  beIn,
  beUnique,
  contain,
  containExactlyInAnyOrder,
  equal,
  evaluate,
  haveEntries,
  haveKey,
  haveProperties,
  haveProperty,
  invalid,
  map,
  matchDeeply,
  not,
  optional,
  satisfy,
} from 'nimble-matchers'
import { differencesOf, Fare, INVALID, MATCH, MISMATCH, messageOf, Pin, statusOf, withBadGetter } from '#support'

const times = (length, make) => Array.from({ length }, (_, index) => make(index))

describe('by candidates, the reads of each record stay few', () => {
  const COUNT = 1000
  let reads = 0
  const counted = (id) => ({
    get id() {
      reads++
      return id
    },
    at: new Date(id),
  })
  const subjects = times(COUNT, counted)
  const reversed = (make) => times(COUNT, make).reverse()
  const plain = reversed((id) => ({ id, at: new Date(id) }))
  const anyOrder = (make) => containExactlyInAnyOrder(reversed(make))
  const keyed = new Map(subjects.map((key) => [key, 1]))

  it.each([
    ['a matcher in each', subjects, anyOrder((id) => ({ id, at: expect.any(Date) })), MATCH],
    ['haveProperties', subjects, anyOrder((id) => haveProperties({ id })), MATCH],
    ['haveProperty and more', subjects, anyOrder((id) => haveProperty('id', id).and(anything())), MATCH],
    ['objectContaining', subjects, anyOrder((id) => expect.objectContaining({ id })), MATCH],
    ['none that matches', subjects, anyOrder((id) => haveProperties({ id: -id - 1 })), MISMATCH],
    ['beIn', subjects, allPass(beIn(plain)), MATCH],
    ['contain', subjects, contain(...plain), MATCH],
    ['contain, with all missing', subjects, contain(...reversed((id) => ({ id: -id }))), MISMATCH],
    ['object keys', keyed, haveEntries(new Map(plain.map((key) => [key, 1]))), MATCH],
    ['missing keys', keyed, haveEntries(new Map(reversed((id) => [{ id }, 1]))), MISMATCH],
    [
      'causes',
      subjects.map((cause) => new Error('a', { cause })),
      containExactlyInAnyOrder(plain.map((cause) => new Error('a', { cause }))),
      MATCH,
    ],
    ['beUnique', subjects, beUnique(), MATCH],
    [
      'ignored paths',
      subjects,
      matchDeeply(
        reversed((id) => ({ id })),
        { ignoreOrder: true, ignorePaths: ['*.at'] },
      ),
      MATCH,
    ],
    [
      'a tolerance',
      subjects,
      matchDeeply(
        reversed((id) => ({ id: id + 1e-12 })),
        { ignoreOrder: true, ignorePaths: ['*.at'], tolerance: { within: 1e-9 } },
      ),
      MATCH,
    ],
  ])('with %s', (_title, subject, matcher, status) => {
    reads = 0
    expect((status === MATCH ? matcher : not(matcher)).asymmetricMatch(subject)).toBe(true)
    expect(reads).toBeLessThan(10 * COUNT)
  })
})

it('sees a change to the list of beIn in the next assertion', () => {
  const list = times(20, (id) => ({ id }))
  const matcher = allPass(beIn(list))
  const subjects = times(20, (id) => ({ id: id === 19 ? 99 : id }))
  expect(statusOf(subjects, matcher)).toBe(MISMATCH)
  list[0].id = 99
  expect(statusOf(subjects.slice(1), matcher)).toBe(MATCH)
})

it('still names the closest item when many are sought', () => {
  const list = times(20, (id) => ({ id, name: `n${id}` }))
  expect(messageOf(list, contain(...list.with(7, { id: 7, name: 'x' })))).toContain("[7].name: expected 'x', got 'n7'")
})

describe('against brute force', () => {
  const small = fc.nat(2)
  const leaf = fc.oneof(
    { weight: 6, arbitrary: small },
    fc.constantFrom(0.95, 1.04, 'a', null, undefined, -0, [0, 1], [1, 0], { id: 1 }, new Pin(1), new Fare(1)),
  )
  const record = (member) =>
    fc.record({ id: member, a: member, b: member }, { requiredKeys: [] }).map((fields) => ({ ...fields }))
  const subject = fc.oneof(
    { weight: 8, arbitrary: record(leaf) },
    leaf,
    small.map((id) => withBadGetter('a', { id })),
    fc.constant(Promise.resolve()),
  )
  const unsure = satisfy((value) => value === 1 || invalid())
  const STAND_INS = [anything(), beGreaterThan(0), unsure, expect.any(Number), /a/, optional(1), new Pin(1), 2, 1.01]
  const WRAPPERS = [(value) => value, (value) => value, haveProperties, equal, matchDeeply]

  /** An expected value made from a subject, so that many pairs come close. */
  function expectedFrom(item, [key, standIn, wrapper]) {
    if (Object.getPrototypeOf(item ?? 0) !== Object.prototype) return item
    const fields = Object.fromEntries(
      Object.entries(Object.getOwnPropertyDescriptors(item)).map(([name, { value }]) => [name, value]),
    )
    return WRAPPERS[wrapper](key ? { ...fields, [key]: STAND_INS[standIn] } : fields)
  }
  const recipe = fc.tuple(fc.constantFrom('', 'id', 'a'), fc.nat(STAND_INS.length - 1), fc.nat(WRAPPERS.length - 1))
  const lists = fc
    .array(fc.tuple(subject, recipe), { minLength: 2, maxLength: 4 })
    .map((rows) => [rows.map(([item]) => item), rows.map((row) => expectedFrom(...row)).reverse()])

  const verdictOf = (value, matcher) =>
    matcher.asymmetricMatch(value) ? MATCH : not(matcher).asymmetricMatch(value) ? MISMATCH : INVALID
  const any = (statuses) => [MATCH, INVALID].find((status) => statuses.includes(status)) ?? MISMATCH
  const all = (statuses) => [MISMATCH, INVALID].find((status) => statuses.includes(status)) ?? MATCH
  const paired = (items, [first, ...rest], judge) =>
    items.length === 0
      ? MATCH
      : any(items.map((item, index) => all([judge(item, first), paired(items.toSpliced(index, 1), rest, judge)])))
  const direct = (item, expected) => verdictOf([item], equal([expected]))

  function check(test) {
    const seen = new Set()
    const property = fc.property(lists, ([items, expected]) => {
      const [ours, bruteForce] = test(items, expected)
      seen.add(ours)
      expect(ours).toBe(bruteForce)
    })
    fc.assert(property, { seed: 7, numRuns: 600 })
    expect(seen.size).toBe(3)
  }
  const FILLER = times(16, (index) => `filler ${index}`)

  it('pairs in any order', () =>
    check((items, expected) => [verdictOf(items, containExactlyInAnyOrder(expected)), paired(items, expected, direct)]))

  it.each([
    {},
    { ignorePaths: ['*.a'] },
    { tolerance: { within: 0.05 } },
    { ignorePaths: ['**.id', '*.b.0'], tolerance: { relative: 0.05 } },
  ])('pairs under %j', (allowances) => {
    const matcher = (expected) => matchDeeply(expected, { ...allowances, ignoreOrder: true })
    // A list of one needs no pairing.
    const judge = (item, expected) => verdictOf([item], matcher([expected]))
    check((items, expected) => [verdictOf(items, matcher(expected)), paired(items, expected, judge)])
  })

  it.each([{ ignoreOrder: true }, { tolerance: { within: 0.05 } }, { datesWithin: 1, ignoreOrder: ['v'] }])(
    'pairs patterns that each have %j',
    (allowances) =>
      check((items, expected) => {
        const records = items.map((item) => ({ v: [item, 1], w: item }))
        const patterns = expected.map((item) =>
          haveProperties({ v: allowances.ignoreOrder ? [1, item] : [item, 1], w: item }, allowances),
        )
        return [verdictOf(records, containExactlyInAnyOrder(patterns)), paired(records, patterns, verdictOf)]
      }),
  )

  it('finds each in a list', () =>
    check((items, expected) => [
      verdictOf([...FILLER, ...items], allPass(beIn([...FILLER, ...expected]))),
      all([...FILLER, ...items].map((item) => any([...FILLER, ...expected].map((one) => direct(item, one))))),
    ]))

  it('finds all that are sought', () =>
    check((items, expected) => [
      verdictOf([...items, ...FILLER], contain(...FILLER, ...expected)),
      all(expected.map((one) => any([...items, ...FILLER].map((item) => direct(item, one))))),
    ]))

  it('finds keys', () =>
    check((items, expected) => {
      const mapOf = (keys) => new Map([...FILLER, ...keys].map((key) => [key, 1]))
      return [
        verdictOf(mapOf(items), haveEntries(mapOf(expected))),
        all(expected.map((key) => verdictOf(mapOf(items), haveKey(key)))),
      ]
    }))

  it('finds duplicates', () =>
    check((items) => {
      const twins = any(items.flatMap((item, index) => items.toSpliced(index, 1).map((other) => direct(item, other))))
      return [verdictOf(items, beUnique()), { [MATCH]: MISMATCH, [MISMATCH]: MATCH }[twins] ?? INVALID]
    }))
})

describe('instances with private state, by candidates', () => {
  const COUNT = 500
  let reads = 0
  class Money {
    #cents
    constructor(cents, fields) {
      this.#cents = cents
      Object.assign(this, fields)
    }
    get cents() {
      reads++
      return this.#cents
    }
  }
  const amounts = (first, fields) => times(COUNT, (index) => new Money(first + index, fields))

  it.each([
    ['beUnique', amounts(0), beUnique(), MATCH],
    ['beUnique, beside a public field', amounts(0, { unit: 'p' }), beUnique(), MATCH],
    ['beUnique with a twin', [...amounts(0), new Money(7)], beUnique(), MISMATCH],
    ['a failing any-order match', amounts(0), containExactlyInAnyOrder(amounts(COUNT)), MISMATCH],
    ['contain, with all missing', amounts(0), contain(...amounts(COUNT)), MISMATCH],
  ])('are read a few times by %s', (_title, subject, matcher, status) => {
    reads = 0
    expect(statusOf(subject, matcher)).toBe(status)
    expect(reads).toBeLessThan(40 * COUNT)
  })

  it('are not ruled out by a getter that is unsteady on one of them', () => {
    class Meter extends Money {
      get load() {
        return this.cents === 7 ? reads : 0
      }
    }
    const meters = () => times(40, (cents) => new Meter(cents))
    expect(statusOf(meters(), containExactlyInAnyOrder(meters().reverse()))).toBe(MATCH)
  })

  it('are not ruled out where a plain object equals them by its fields', () => {
    const items = [...amounts(0, { unit: 'p' }).slice(0, 40), { unit: 'p' }]
    expect(statusOf(items, containExactlyInAnyOrder(amounts(0, { unit: 'p' }).slice(0, 41)))).toBe(MATCH)
  })

  it('are not ruled out under a tolerance', () => {
    const near = (shift) => times(40, (index) => new Money(index * 10 + shift))
    const shifts = times(10, (index) => index / 10)
    const options = { ignoreOrder: true, tolerance: { within: 1 } }
    expect(shifts.map((shift) => statusOf(near(shift), matchDeeply(near(shift + 0.9), options)))).toEqual(
      shifts.map(() => MATCH),
    )
  })
})

describe('an any-order match of 12,000 predicates', () => {
  const numbers = times(12_000, (index) => index)
  let calls = 0
  const being = (wanted) => satisfy((number) => ++calls > 0 && number === wanted)

  it.each([
    ['in reverse', numbers.toReversed()],
    ['that all fail', numbers.map((number) => -number - 1)],
  ])('is refused early %s', (_title, wanted) => {
    calls = 0
    expect(messageOf(numbers, containExactlyInAnyOrder(wanted.map(being)))).toMatch(/^Limit of 25,000,000/)
    expect(calls).toBeLessThan(500_000)
  })

  it('is judged if only its start is out of order', () => {
    const wanted = [...numbers.slice(-20).reverse(), ...numbers.slice(0, -20)]
    expect(statusOf(numbers, containExactlyInAnyOrder(wanted.map(being)))).toBe(MATCH)
  })
})

it('pairs sparse arrays by the items that they hold', () => {
  const sparse = (item) => Object.assign(new Array(1e9), { 7: item })
  const lists = (...items) => items.map(sparse)
  expect(statusOf(lists(1, 2), containExactlyInAnyOrder(lists(2, 1)))).toBe(MATCH)
  expect(differencesOf(sparse(1), equal(sparse(2)))).toEqual(['7: expected 2, got 1'])
  const dense = Object.assign(new Array(2_000).fill(undefined), { 7: 1 })
  expect(statusOf([Object.assign(new Array(2_000), { 7: 1 }), []], containExactlyInAnyOrder([[], dense]))).toBe(MATCH)
})

describe('by candidates, patterns with allowances', () => {
  /** Counts how often the records are read, which grows with the pairs that are compared. */
  function readsToMatch(size, recordAt, matcherFor) {
    let reads = 0
    const counted = (record) =>
      new Proxy(record, {
        get(target, key) {
          reads++
          return target[key]
        },
      })
    const records = Array.from({ length: size }, (_, index) => recordAt(index))
    expect(statusOf(records.map(counted), matcherFor(records.toReversed()))).toBe(MATCH)
    return reads
  }
  const each = (make) => (records) => containExactlyInAnyOrder(records.map(make))
  it.each([
    [
      'an inner list of strings',
      (id) => ({ kind: 'row', tags: ['a', `t${id}`] }),
      each(({ kind, tags }) => haveProperties({ kind, tags: tags.toReversed() }, { ignoreOrder: true })),
    ],
    [
      'an inner list of records',
      (id) => ({
        kind: 'row',
        lines: [
          { sku: 'a', n: 1 },
          { sku: `s${id}`, n: 2 },
        ],
      }),
      (rows) => map((list) => ({ rows: list }), haveProperties({ rows }, { ignoreOrder: true })),
    ],
    [
      'datesWithin',
      (id) => ({ name: `n${id}`, at: new Date(id) }),
      each(({ name, at }) => haveProperties({ name, at: new Date(Number(at) + 20) }, { datesWithin: 50 })),
    ],
    [
      'matchDeeply with a tolerance',
      (id) => ({ name: `n${id}`, total: id }),
      each(({ name, total }) => matchDeeply({ name, total: total + 0.01 }, { tolerance: { within: 0.1 } })),
    ],
  ])('take linear time with %s', (_title, recordAt, matcherFor) =>
    expect(readsToMatch(1000, recordAt, matcherFor)).toBeLessThan(12 * readsToMatch(100, recordAt, matcherFor)),
  )
})

it('refuses early a search that is sure to pass the limit', () => {
  let calls = 0
  const numbers = Array.from({ length: 8000 }, (_, index) => index)
  const tests = numbers.toReversed().map((wanted) => satisfy((number) => ++calls > 0 && number === wanted))
  expect(evaluate(numbers, containExactlyInAnyOrder(tests)).message).toContain('Limit of 25,000,000')
  expect(calls).toBeLessThan(300_000)
})
