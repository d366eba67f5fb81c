import { runInNewContext } from 'node:vm'
import { allPass, anything, beEmpty, beGreaterThan, beIn, equal, not, startWith } from 'nimble-matchers'
import {
  badArguments,
  cyclic,
  Dog,
  differencesOf,
  INVALID,
  MATCH,
  MISMATCH,
  messageOf,
  nest,
  once,
  revoked,
  statusOf,
  verdicts,
  withBadGetter,
} from '#support'

const key = Symbol('key')
const promise = Promise.resolve()
const error = (message, fields) => Object.assign(new Error(message), fields)
const bytes = (...values) => new Uint8Array(values)
const mapOf = (...entries) => new Map(entries)
// As in a real node, nothing of its value is an own member.
const node = (nodeName, id, extra) => ({
  __proto__: { nodeType: 1, nodeName, id, isEqualNode: (other) => other.nodeName === nodeName && other.id === id },
  ...extra,
})
const oldStyleError = (message) => Object.create(error(message))
const temporal = (text) => Object.create({ [Symbol.toStringTag]: 'Temporal.PlainDate', toString: () => text })
class Row {
  constructor(fields) {
    Object.assign(this, fields)
  }
}
function ring(id) {
  const set = new Set([id])
  return set.add({ set })
}
class Bag {
  #items
  constructor(items, label) {
    this.#items = items
    this.label = label
  }
  [Symbol.iterator]() {
    return this.#items.values()
  }
}
class Frozen extends Bag {
  '@@__IMMUTABLE_ITERABLE__@@' = true
}
class FrozenRecord extends Bag {
  '@@__IMMUTABLE_RECORD__@@' = true
}
class FrozenList extends Frozen {
  '@@__IMMUTABLE_ORDERED__@@' = true
}

const ALIKE = [
  ['NaN', NaN, NaN],
  ['a missing key and undefined', { a: undefined }, {}],
  ['keys in another order', { a: 1, b: 2 }, { b: 2, a: 1 }],
  ['a hole and undefined', new Array(1), [undefined]],
  ['an instance and its fields', new Dog(), { name: 'Rex' }],
  ['a hidden member', Object.defineProperty({}, key, { value: 1 }), {}],
  ['symbol keys', { [key]: 1 }, { [key]: 1 }],
  ['Sets in another order', new Set([1, { a: 1 }]), new Set([{ a: 1 }, 1])],
  ['Sets of one object', new Set([{ a: 1 }]), new Set([{ a: 1 }])],
  ['Maps in another order', mapOf(['a', 1], ['b', 2]), mapOf(['b', 2], ['a', 1])],
  ['Maps with object keys', mapOf([{ a: 1 }, 1], ['b', 2]), mapOf(['b', 2], [{ a: 1 }, 1])],
  ['Dates', new Date(5), new Date(5)],
  ['invalid Dates', new Date(NaN), new Date(NaN)],
  ['RegExps', /a/g, /a/g],
  ['URLs', new URL('https://a.test/x'), new URL('https://a.test/x')],
  ['Temporal values', temporal('2020-01-01'), temporal('2020-01-01')],
  ['boxed primitives', Object(1), Object(1)],
  ['bigints', 2n ** 70n, 2n ** 70n],
  ['fractions', 0.5, 0.5],
  ['a Buffer and a Uint8Array', Buffer.from([1, 2]), bytes(1, 2)],
  ['ArrayBuffers', bytes(1).buffer, bytes(1).buffer],
  ['DataViews at other offsets', new DataView(bytes(9, 1).buffer, 1), new DataView(bytes(1).buffer)],
  ['one promise', [promise], [promise]],
  ['errors', error('a', { code: 1 }), error('a', { code: 1 })],
  ['iterables', new Bag([1, 2], 'a'), new Bag([1, 2], 'a')],
  ['generators', once(1, 2), once(1, 2)],
  ['immutable sets with other caches', new Frozen([1, 2], 'a'), new Frozen([2, 1], 'b')],
  ['immutable lists with other caches', new FrozenList([1], 'a'), new FrozenList([1], 'b')],
  ['immutable records with other caches', new FrozenRecord([1], 'a'), new FrozenRecord([1], 'b')],
  ["DOM nodes with a framework's fields", node('P', 1, { fiber: 1 }), node('P', 1, { fiber: 2 })],
  ['data that has only the nodeType of a node', new Row({ nodeType: 1 }), new Row({ nodeType: 1 })],
  ['an object with no prototype', { __proto__: null, a: 1 }, { a: 1 }],
  ['Maps with symbol keys', mapOf([key, 1]), mapOf([key, 1])],
  ['nil, booleans and functions', [null, undefined, true, error], [null, undefined, true, error]],
  ['cycles through Sets', ring(1), ring(1)],
  ['cycles', cyclic({ a: 1 }), cyclic({ a: 1 })],
  ['two realms', runInNewContext('[{ a: new Map([[1, new Error("x")]]) }]'), [{ a: mapOf([1, error('x')]) }]],
]

const UNLIKE = [
  ['0 and -0', 0, -0],
  ['a number and its text', 1, '1'],
  ['a number and a bigint', 1, 1n],
  ['true and false', true, false],
  ['null and undefined', { a: null }, { a: undefined }],
  ['null and a missing key', { a: null }, {}],
  ['an object and null', {}, null],
  ['other keys', { a: 1 }, { b: 1 }],
  ['an inherited member', Object.create({ a: 1 }), { a: 1 }],
  ['symbol keys', { [key]: 1 }, { [key]: 2 }],
  ['lengths', [1], [1, undefined]],
  ['order', [1, 2], [2, 1]],
  ['an array and an object', [], {}],
  ['an array and a Set', [1], new Set([1])],
  ["an array's named members", Object.assign([1], { a: 1 }), [1]],
  ['functions', () => 1, () => 1],
  ['a function and an object', () => 1, {}],
  ['Sets', new Set([1]), new Set([2])],
  ['Sets of other sizes', new Set([{}]), new Set([{}, {}])],
  ['Sets that pair only greedily', new Set([[1], [1], [2]]), new Set([[1], [2], [2]])],
  ['a Set and a subclass', new Set(), new (class extends Set {})()],
  ['a Map and a subclass', new Map(), new (class extends Map {})()],
  ['Map values', mapOf(['a', 1]), mapOf(['a', 2])],
  ['Map keys', mapOf(['a', undefined]), mapOf(['b', undefined])],
  ['Map sizes', mapOf(['a', 1]), mapOf(['a', 1], [{}, 1])],
  ['Maps with object keys', mapOf([{ a: 1 }, 1]), mapOf([{ a: 2 }, 1])],
  ['Dates', new Date(5), new Date(6)],
  ['a Date and a boxed number', new Date(5), Object(5)],
  ['RegExp flags', /a/g, /a/i],
  ['URLs', new URL('https://a.test/x'), new URL('https://a.test/y')],
  ['Temporal values', temporal('2020-01-01'), temporal('2020-01-02')],
  ['search parameters', new URLSearchParams('a=1'), new URLSearchParams('a=2')],
  ['a primitive and its box', 1, Object(1)],
  ['boxed strings', Object('a'), Object('b')],
  ['boxed booleans', Object(true), Object(false)],
  ['boxed bigints', Object(1n), Object(2n)],
  ['boxed symbols', Object(Symbol()), Object(Symbol())],
  ['bytes', bytes(1), bytes(2)],
  ['element types', bytes(1), new Int8Array([1])],
  ['ArrayBuffers', bytes(1).buffer, bytes(2).buffer],
  ['SharedArrayBuffers', new SharedArrayBuffer(1), new SharedArrayBuffer(2)],
  ['DataViews', new DataView(bytes(1).buffer), new DataView(bytes(2).buffer)],
  ['promises', Promise.resolve(), Promise.resolve()],
  ['WeakMaps', new WeakMap(), new WeakMap()],
  ['WeakSets', new WeakSet(), new WeakSet()],
  ['WeakRefs', new WeakRef(promise), new WeakRef(promise)],
  ['async generators', (async function* () {})(), (async function* () {})()],
  ['error messages', error('a'), error('b')],
  ['error classes', error('a'), new TypeError('a')],
  ['error fields', error('a', { code: 1 }), error('a', { code: 2 })],
  ['an error and its fields', error('a'), { message: 'a' }],
  ['old-style errors', oldStyleError('a'), oldStyleError('b')],
  ['aggregated errors', new AggregateError([1]), new AggregateError([2])],
  ['DOMException names', new DOMException('a', 'AbortError'), new DOMException('a', 'DataError')],
  ['the items of iterables', new Bag([1]), new Bag([2])],
  ['the fields of iterables', new Bag([1], 'a'), new Bag([1], 'b')],
  ['the classes of iterables', new Bag([1]), new (class extends Bag {})([1])],
  ['plain iterables', { [Symbol.iterator]: () => once(1) }, {}],
  ['immutable lists', new FrozenList([1, 2]), new FrozenList([2, 1])],
  ['DOM nodes', node('P'), node('A')],
  ['the attributes of DOM nodes', node('P', 1), node('P', 2)],
  ['data that has only the isEqualNode of a node', ...[1, 2].map((a) => new Row({ a, isEqualNode: Boolean }))],
  ['old-style errors and their fields', oldStyleError('a'), new Row()],
  ["two arrays' named members", Object.assign([1], { a: 1 }), Object.assign([1], { a: 2 })],
  ['surplus members in a Set of one', new Set([{ a: 1, b: 1 }]), new Set([{ a: 1 }])],
  ['surplus members in an iterable', new Bag([{ a: 1, b: 1 }]), new Bag([{ a: 1 }])],
  ['cycles through Sets', ring(1), ring(2)],
  ['cycles', cyclic({ a: 1 }), cyclic({ a: 2 })],
  ['cycles that close elsewhere', cyclic(), { self: cyclic() }],
]

// A Set of two is compared by fingerprint, which has to agree with equality.
const inSet = (value) => new Set([[value], 'other'])
const everyWay = (left, right) => [
  statusOf(left, equal(right)),
  statusOf(right, equal(left)),
  statusOf(inSet(left), equal(inSet(right))),
  statusOf(new Set([[left], 'other']), equal(new Set([[right], startWith('o').or('never')]))) === MATCH
    ? MATCH
    : MISMATCH,
]

for (const [title, left, right] of ALIKE) {
  it(`takes as equal: ${title}`, () => expect(everyWay(left, right)).toEqual(Array(4).fill(MATCH)))
}
for (const [title, left, right] of UNLIKE) {
  it(`tells apart: ${title}`, () => expect(everyWay(left, right)).toEqual(Array(4).fill(MISMATCH)))
}

verdicts([
  ['nil', undefined, equal(undefined), MATCH],
  ['a cause that was not asked for', new Error('a', { cause: 1 }), equal(new Error('a')), MATCH],
  ['a cause that was', new Error('a'), equal(new Error('a', { cause: 1 })), MISMATCH, '.cause'],
  ['nested matchers', { a: [2], b: 'x' }, equal({ a: [beGreaterThan(1)], b: expect.any(String) }), MATCH],
  ['a matcher for a missing key', {}, equal({ a: anything() }), MATCH],
  ['a missing key that cannot be judged', {}, equal({ a: not(startWith('a')) }), INVALID],
  ['a matcher in a Set', new Set([1, 2]), equal(new Set([expect.any(Number), 1])), MATCH],
  ['a matcher as a key', mapOf(['ab', 1]), equal(mapOf([startWith('a'), 1])), MATCH],
  ['an invalid part', { a: 1, b: 1 }, equal({ a: startWith('a'), b: 1 }), INVALID],
  ['an invalid part beside a mismatch', { a: 1, b: 2 }, equal({ a: startWith('a'), b: 1 }), MISMATCH],
  ['a getter that throws', withBadGetter('a'), equal({ a: 1 }), INVALID, ".a: reading it threw Error('bad getter')"],
  ['a surplus getter that throws', withBadGetter('a'), equal({}), INVALID],
  ['an item that throws', withBadGetter(0, []), equal([1]), INVALID, '[0]'],
  ['a revoked proxy', [revoked()], equal([{}]), INVALID, 'revoked'],
  [
    'an uncalled matcher past the search',
    Array(600).fill(1),
    equal([...Array(599).fill(1), beEmpty]),
    INVALID,
    'uncalled',
  ],
  [
    "a Set inside the runner's matcher",
    { a: new Set([1]) },
    equal(expect.objectContaining({ a: expect.any(Set) })),
    MATCH,
  ],
  ['a foreign matcher that throws', 1, equal({ asymmetricMatch: () => revoked().a }), INVALID],
  ['a foreign matcher that is async', 1, equal({ asymmetricMatch: async () => false }), INVALID],
])

it('compares shared references once', () => {
  const doubled = (leaf) => nest(60, (half) => [half, half], leaf)
  expect(statusOf(doubled(1), equal(doubled(1)))).toBe(MATCH)
  expect(statusOf(inSet(doubled(1)), equal(inSet(doubled(1))))).toBe(MATCH)
  expect(statusOf(doubled(1), equal(doubled(2)))).toBe(MISMATCH)
})

it('does not take the verdict on one pair for another', () => {
  const large = (last) => [...Array.from({ length: 50 }, () => ({})), last]
  const shared = large(1)
  expect(statusOf([shared, shared], equal([large(1), large(2)]))).toBe(MISMATCH)
})

it('compares a graph in which everything refers to everything', () => {
  const clique = (last) => {
    const nodes = Array.from({ length: 30 }, (_, id) => ({ id: id === 29 ? last : id }))
    for (const each of nodes) each.peers = [...nodes]
    return nodes[0]
  }
  expect([statusOf(clique(1), equal(clique(1))), statusOf(clique(1), equal(clique(2)))]).toEqual([MATCH, MISMATCH])
})

it('names missing, surplus and differing members', () => {
  expect(differencesOf({ a: 1, c: [1, 2], d: mapOf(['x', 1]) }, equal({ b: 2, c: [3], d: mapOf(['y', 1]) }))).toEqual([
    'b: missing, expected 2',
    'c.0: expected 3, got 1',
    'c.1: not expected, got 2',
    'd.y: missing, expected 1',
    'd.x: not expected, got 1',
    'a: not expected, got 1',
  ])
})

it('shows where a long string first differs', () => {
  const text = 'x'.repeat(5000)
  expect(messageOf(`${text}left`, equal(`${text}right`))).toMatch(/index 5,000\n +- …'x+right'\n +\+ …'x+left'/)
})

it('tells apart values that print alike', () => {
  expect(messageOf([Symbol('a')], equal([Symbol('a')]))).toContain('both print as Symbol(a)')
  expect(messageOf('\u00e9', equal('e\u0301'))).toContain('different Unicode forms')
})

badArguments([
  [() => equal({ a: [beEmpty] }), 'beEmpty was left uncalled'],
  [() => equal(new Set([beEmpty])), 'write beEmpty(…)'],
])

it('takes a literal with an iterator for the sequence that it gives', () => {
  const giving = (item) => ({ [Symbol.iterator]: () => once(item) })
  expect([1, 2].map((item) => statusOf(giving(1), equal(giving(item))))).toEqual([MATCH, MISMATCH])
})

it("hands the runner's matchers a tester for Sets and Maps, without which Vitest's call any two equal", () => {
  const asking = (expected) => ({
    asymmetricMatch: (actual, testers) => testers.at(-1)(actual, expected) ?? actual === 0,
  })
  const pairs = [
    [new Set([{ a: 1 }]), new Set([{ a: 1 }])],
    [new Set([{ a: 1, b: 1 }]), new Set([{ a: 1 }])],
    [[1], [1]],
    [0, new Set()],
    [0, 1],
  ]
  expect(pairs.map(([actual, expected]) => statusOf(actual, asking(expected)))).toEqual([
    MATCH,
    MISMATCH,
    MISMATCH,
    MATCH,
    MATCH,
  ])
})

it('counts the levels above a matcher towards the limit, and not those above its neighbour', () => {
  const deep = (depth, leaf) => nest(depth, (inner) => [inner], leaf)
  expect(statusOf(deep(1200, 1), equal(deep(600, equal(deep(600, 1)))))).toBe(INVALID)
  expect([1000, 1001].map((depth) => statusOf(deep(depth, 1), equal(deep(depth, 1))))).toEqual([MATCH, INVALID])
  expect(statusOf([deep(600, 1), deep(600, 1)], allPass(deep(600, equal(1))))).toBe(MATCH)
})

it('stops at the first difference of a pair that it only tries', () => {
  let reads = 0
  const watched = (value) => Object.defineProperty(value, 1, { enumerable: true, get: () => reads++ })
  const matcher = beIn([[2, 0], [1, 0, 0], { 0: 2, 1: 0 }])
  expect([watched([1]), watched({ 0: 1 })].map((subject) => matcher.asymmetricMatch(subject))).toEqual([false, false])
  expect(reads).toBe(0)
})

const tagged = (tag, item) => Object.assign([item], { tag })
const withStack = (stack) => Object.defineProperty(new Error('a'), 'stack', { value: stack, enumerable: true })
const dateLike = (time) => ({ __proto__: { [Symbol.toStringTag]: 'Date', getTime: () => time } })
const mark = Symbol('mark')

verdicts([
  ['a difference beside an item that cannot be judged', tagged('a', 1), equal(tagged('b', startWith('a'))), MISMATCH],
  ['errors whose stacks are enumerable', withStack('here'), equal(withStack('there')), MATCH],
  ["an array's symbol key", Object.assign([1], { [mark]: 1 }), equal(Object.assign([1], { [mark]: 2 })), MISMATCH],
  ['a stand-in for a Date', dateLike(0), equal(new Date(0)), MATCH],
  ...[
    [true, false],
    [1, 2],
    ['a', 'b'],
    [1n, 2n],
    [mark, Symbol('mark')],
  ].flatMap(([one, other]) => [
    [`a boxed ${typeof one}`, Object(one), equal(Object(one)), MATCH],
    [`another boxed ${typeof one}`, Object(one), equal(Object(other)), MISMATCH],
  ]),
])

it('takes a shared reference for no cycle, at any depth', () => {
  const shared = { a: [1] }
  for (let depth = 0; depth < 80; depth++) {
    const deep = (leaf) => nest(depth, (inner) => [inner], leaf)
    expect(statusOf(deep([shared, shared]), equal(deep([{ a: [1] }, { a: [1] }])))).toBe(MATCH)
  }
})

describe('a SuppressedError', () => {
  // Node 20 lacks the class. The language gives it these two properties, and neither is enumerable.
  const suppressing = (error, suppressed) =>
    Object.defineProperties(new Error('both failed'), { error: { value: error }, suppressed: { value: suppressed } })
  verdicts([
    ['equal ones', suppressing('a', 'b'), equal(suppressing('a', 'b')), MATCH],
    ['another error', suppressing('x', 'b'), equal(suppressing('a', 'b')), MISMATCH, '.error:'],
    ['another suppressed one', suppressing('a', 'x'), equal(suppressing('a', 'b')), MISMATCH, '.suppressed:'],
  ])
})
