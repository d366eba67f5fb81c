import { allPass, beGreaterThan, beNil, haveProperties, haveProperty, optional } from 'nimble-matchers'
import {
  badArguments,
  cyclic,
  Dog,
  differencesOf,
  INVALID,
  MATCH,
  MISMATCH,
  messageOf,
  statusOf,
  verdicts,
  withBadGetter,
} from '#support'

const rex = { name: 'Rex', owner: { id: 1, pets: [{ age: 3, fur: 'red' }] }, den: undefined }

describe('haveProperty', () => {
  verdicts([
    ['an own member', rex, haveProperty('name'), MATCH],
    ['an inherited member', new Map(), haveProperty('size', 0), MATCH],
    ['a member of a primitive', 'ab', haveProperty('length', 2), MATCH],
    ['an undefined member', rex, haveProperty('den'), MATCH],
    ['a path', rex, haveProperty('owner.pets.0.age', 3), MATCH],
    ['a dotted key before a path', { 'a.b': 1, a: { b: 2 } }, haveProperty('a.b', 1), MATCH],
    ['another value', rex, haveProperty('owner.pets.0.age', 4), MISMATCH, '.owner.pets[0].age: expected 4, got 3'],
    ['an expected undefined', rex, haveProperty('name', undefined), MISMATCH],
    ['a missing member', rex, haveProperty('age', beNil()), MISMATCH, '.age: missing'],
    ['a path through nil', rex, haveProperty('den.toString'), MISMATCH, 'missing from undefined'],
    ['a nested object, which is whole', rex, haveProperty('owner', { id: 1 }), MISMATCH],
    ['a getter that throws', withBadGetter('a'), haveProperty('a'), INVALID],
  ])
})

describe('haveProperties', () => {
  verdicts([
    ['some members', rex, haveProperties({ name: 'Rex' }), MATCH],
    ['partial objects, in arrays too', rex, haveProperties({ owner: { pets: [{ age: 3 }] } }), MATCH],
    ['a path', rex, haveProperties({ 'owner.id': 1 }), MATCH],
    ['inherited members', { a: new Map() }, haveProperties({ a: { size: 0 } }), MATCH],
    ['the members of a function', { a: Dog }, haveProperties({ a: { name: 'Dog' } }), MATCH],
    ['the fields of an instance', rex, haveProperties(new Dog()), MATCH],
    ['a cycle', cyclic({ a: 1, b: 2 }), haveProperties(cyclic({ a: 1 })), MATCH],
    ['a few turns of a cycle', cyclic({ a: 1 }), haveProperties({ self: { self: { self: { a: 1 } } } }), MATCH],
    ['null against an empty object', { a: null }, haveProperties({ a: {} }), MISMATCH, '.a: expected {}, got null'],
    ['a string against an object', { a: 'x' }, haveProperties({ a: { length: 1 } }), MISMATCH],
    ['a shorter array', rex, haveProperties({ owner: { pets: [] } }), MISMATCH],
    ['a nested instance, which is whole', { a: { name: 'Rex', b: 1 } }, haveProperties({ a: new Dog() }), MISMATCH],
    [
      'an object in a Map, which is whole',
      { a: new Map([[1, { b: 1 }]]) },
      haveProperties({ a: new Map([[1, {}]]) }),
      MISMATCH,
    ],
    ['a missing member against undefined', {}, haveProperties({ a: undefined }), MISMATCH],
    ['a missing nested member', { a: {} }, haveProperties({ a: { b: undefined } }), MISMATCH, '.a.b: missing'],
    ['a nested getter that throws', { a: withBadGetter('b') }, haveProperties({ a: { b: 1 } }), INVALID, '.a.b'],
    ['a primitive', 'ab', haveProperties({ length: 2 }), INVALID],
  ])

  it('names every path through nested matchers, and nothing that matched', () => {
    const pack = { name: 'Seeonee', wolves: [{ age: 1 }, { age: 77 }, {}] }
    const matcher = haveProperties({ name: 'Seeonee', wolves: allPass(haveProperties({ age: beGreaterThan(2) })) })
    expect(differencesOf(pack, matcher)).toEqual([
      'wolves.0.age: expected to be greater than 2, got 1',
      'wolves.2.age: missing, expected beGreaterThan(2)',
    ])
    expect(messageOf(pack, matcher)).not.toMatch(/Seeonee|77/)
  })

  badArguments([
    [() => haveProperties(['a']), "got ['a']"],
    [() => haveProperties(null), 'got null'],
    [() => haveProperties(beNil()), 'got beNil()'],
    [() => haveProperties(new (class Hidden {})()), 'got Hidden'],
  ])
})

verdicts([
  ['the fields of an instance', { name: 'Rex', age: 1 }, haveProperties(new Dog()), MATCH],
  ['a pattern with no prototype', { a: { b: 1, c: 1 } }, haveProperties({ a: { __proto__: null, b: 1 } }), MATCH],
  ['an array with named members', { a: Object.assign([1], { index: 0 }) }, haveProperties({ a: [1] }), MATCH],
  ['a number as the name', [7], haveProperty(0, 7), MATCH],
])

it('does not take a partial match for a whole one', () => {
  const large = Array.from({ length: 50 }, () => ({ a: 1, b: 1 }))
  const wanted = large.map(() => ({ a: 1 }))
  const pattern = { partial: wanted, whole: new Map([['a', wanted]]) }
  expect(
    statusOf({ outer: { partial: large, whole: new Map([['a', large]]) } }, haveProperties({ outer: pattern })),
  ).toBe(MISMATCH)
})

verdicts([
  ['a missing index', [], haveProperty(0), MISMATCH],
  ['a missing symbol', {}, haveProperty(Symbol('id')), MISMATCH],
])

describe('allowances', () => {
  const at = new Date(5_000)
  const order = {
    id: 9,
    lines: [
      { sku: 'jam', net: 0.1 + 0.2, tags: ['b', 'a'], at },
      { sku: 'tea', net: 1, tags: [], at },
    ],
  }
  const anyOrder = { ignoreOrder: true }
  verdicts([
    [
      'partial and in any order',
      order,
      haveProperties({ lines: [{ sku: 'tea' }, { tags: ['a', 'b'] }] }, anyOrder),
      MATCH,
    ],
    ['in order without them', order, haveProperties({ lines: [{ sku: 'tea' }, { sku: 'jam' }] }), MISMATCH],
    ['fewer items', order, haveProperties({ lines: [{ sku: 'tea' }] }, anyOrder), MISMATCH, "extra { sku: 'jam'"],
    [
      'a near miss',
      order,
      haveProperties({ lines: [{ sku: 'tea', net: 2 }, { sku: 'jam' }] }, anyOrder),
      MISMATCH,
      '.lines[1].net',
    ],
    ['patterns that overlap', order, haveProperties({ lines: [{ at }, { sku: 'jam' }] }, anyOrder), MATCH],
    [
      'only the named array',
      order,
      haveProperties({ lines: [{ sku: 'tea' }, { tags: ['a', 'b'] }] }, { ignoreOrder: ['lines'] }),
      MISMATCH,
    ],
    [
      'an array under a path',
      order,
      haveProperties({ 'lines[0].tags': ['a', 'b'] }, { ignoreOrder: ['lines[*].tags'] }),
      MATCH,
    ],
    [
      'a path that applies nowhere',
      order,
      haveProperties({ id: 1 }, { ignoreOrder: ['line'] }),
      MISMATCH,
      "the path 'line' applied nowhere",
    ],
    [
      'a tolerance',
      order,
      haveProperties({ lines: [{ net: 1 }, { net: 0.3 }] }, { ...anyOrder, tolerance: { within: 1e-9 } }),
      MATCH,
    ],
    ['dates', order, haveProperties({ 'lines[0].at': new Date(5_900) }, { datesWithin: 1_000 }), MATCH],
    [
      'dates too far apart',
      order,
      haveProperties({ 'lines[0].at': new Date(6_900) }, { datesWithin: 1_000 }),
      MISMATCH,
      'with dates within 1000 ms',
    ],
    [
      'a Map, which is compared whole',
      { m: new Map([['a', { x: [2, 1], y: 1 }]]) },
      haveProperties({ m: new Map([['a', { x: [1, 2] }]]) }, anyOrder),
      MISMATCH,
    ],
    [
      'a Map, under the allowances',
      { m: new Map([['a', [2, 1]]]) },
      haveProperties({ m: new Map([['a', [1, 2]]]) }, anyOrder),
      MATCH,
    ],
  ])
  badArguments([[() => haveProperties({}, { ignorePaths: ['id'] }), "unknown option 'ignorePaths'"]])
})

it('gives advice that works for a member that may be missing', () => {
  expect(messageOf({}, haveProperties({ pw: undefined }))).toContain('write optional(null)')
  expect(
    [{}, { pw: undefined }, { pw: 1 }].map((user) => statusOf(user, haveProperties({ pw: optional(null) }))),
  ).toEqual([MATCH, MATCH, MISMATCH])
})
