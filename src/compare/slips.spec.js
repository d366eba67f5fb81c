import * as nimble from 'nimble-matchers'
import { Dog, factsOf, INVALID, MATCH, MISMATCH, messageOf, verdicts } from '#support'

const { allPass, beIn, beNil, contain, equal, haveEntry, haveProperties, haveProperty, matchDeeply, optional } = nimble
const handler = () => true
const Button = () => null
const promise = Promise.resolve({ admin: true })

describe('a RegExp as a condition', () =>
  verdicts([
    ['on strings', ['a.ts', 'b.ts'], allPass(/\.ts$/g), MATCH],
    ['on a string that lacks it', 'a.js', /\.ts$/, MISMATCH, 'match /\\.ts$/'],
    ['on an equal RegExp', /a/, /a/, MATCH],
    ['on a number', 1, /1/, MISMATCH],
  ]))

describe('as a member', () =>
  verdicts([
    ['a RegExp against a string', { a: 'x' }, haveProperties({ a: /x/ }), INVALID, 'matchPattern'],
    ['deep in a pattern', { a: [{ b: 'x' }] }, haveProperties({ a: [{ b: /y/ }] }), INVALID, '.a[0].b'],
    ['a RegExp against another', { a: /y/ }, haveProperties({ a: /x/ }), MISMATCH],
    ['an inline function', { age: 3 }, haveProperties({ age: (n) => n > 2 }), INVALID, 'satisfy'],
    ['an inline function against nil', { age: null }, haveProperties({ age: () => 1 }), MISMATCH],
    ['an inline function against another', { run: handler }, haveProperties({ run: () => 1 }), MISMATCH],
    ['a named function', { type: 'div' }, haveProperties({ type: Button }), MISMATCH],
    ['a class named after its key', { Dog: 1 }, haveProperties({ Dog }), MISMATCH],
    ['a mock', { run: 1 }, haveProperties({ run: Object.assign(() => 1, { _isMockFunction: true }) }), MISMATCH],
    ['in haveProperty', { a: 'x' }, haveProperty('a', /x/), INVALID],
    ['in haveEntry', new Map([['a', 'x']]), haveEntry('a', /x/), INVALID],
    ['in beIn', 'x', beIn([/x/]), INVALID],
    ['in equal, which is literal', { a: 'x' }, equal({ a: /x/ }), MISMATCH],
    ['in matchDeeply, which is literal', { a: 1 }, matchDeeply({ a: () => true }), MISMATCH],
  ]))

const inList = (make) => (sought) => make([sought])

describe.each([
  ['contain', contain],
  ['startWith', nimble.startWith],
  ['endWith', nimble.endWith],
  ['haveItemAt', (sought) => nimble.haveItemAt(0, sought)],
  ...[
    nimble.containExactly,
    nimble.containExactlyInAnyOrder,
    nimble.beSupersetOf,
    nimble.containInOrder,
    nimble.containOnly,
  ].map((matcher) => [matcher.name, inList(matcher)]),
])('as an item sought by %s', (_name, seek) =>
  verdicts([
    ['a RegExp among strings', ['fatal: disk'], seek(/fatal/), INVALID, 'matchPattern'],
    ['a RegExp among others', [/b/], seek(/a/), MISMATCH],
    ['a RegExp in nothing', [], seek(/a/), MISMATCH],
    ['an inline function among numbers', [3], seek((n) => n > 2), INVALID, 'satisfy'],
    ['an inline function among others', [handler], seek(() => 1), MISMATCH],
    ['a named function', [3], seek(handler), MISMATCH],
    ['a string among bytes', new TextEncoder().encode('a secret'), seek('secret'), INVALID, 'decode'],
  ]),
)

verdicts([
  ['a RegExp among keys', { id: 1 }, nimble.haveKey(/id/), INVALID, 'matchPattern'],
  ['a RegExp among values', { id: 'x' }, nimble.haveValue(/x/), INVALID, 'matchPattern'],
  ['a RegExp among values that hold one', { a: 'x', b: /y/ }, nimble.haveValue(/x/), MISMATCH],
])

describe('a promise', () => {
  verdicts([
    ['in haveProperties', promise, haveProperties({ admin: true }), INVALID, 'await'],
    ['nested in a pattern', { user: promise }, haveProperties({ user: { admin: true } }), INVALID, 'await'],
    ['on a dotted path', { user: promise }, haveProperty('user.admin'), INVALID, 'await'],
    ['with an optional member', promise, haveProperties({ admin: optional(false) }), INVALID, 'await'],
    ['in haveKey', promise, nimble.haveKey('admin'), INVALID, 'await'],
    ['with the member', Object.assign(Promise.resolve(), { id: 1 }), haveProperties({ id: 1 }), MATCH],
  ])

  it('gets the hint in any other failure', () => expect(factsOf(promise, beNil()).Hint).toContain('await it'))
})

describe('optional in haveProperties', () => {
  verdicts([
    ['missing', {}, haveProperties({ a: optional(1), 'b.c': optional(1) }), MATCH],
    ['nil', { a: null, b: undefined }, haveProperties({ a: optional(1), b: optional(1) }), MATCH],
    ['nested', { a: {} }, haveProperties({ a: { b: optional(1) } }), MATCH],
    ['a partial object', { a: { b: 1, c: 2 } }, haveProperties({ a: optional({ b: 1 }) }), MATCH],
    ['a class', { a: 'x', b: Dog }, haveProperties({ a: optional(String), b: optional(Dog) }), MATCH],
    ['another value', { a: 2 }, haveProperties({ a: optional(1) }), MISMATCH, '.a: expected 1, got 2'],
    ['what cannot be judged', { a: 2 }, haveProperties({ a: optional(nimble.startWith('x')) }), INVALID],
  ])

  it('is advised for a missing member only where nil would have matched', () => {
    expect(messageOf({}, haveProperties({ a: beNil() }))).toContain('wrap it in optional')
    expect(messageOf({}, haveProperties({ a: 1 }))).not.toContain('optional')
  })
})

verdicts([
  [
    "an array's named keys",
    { hit: 'ab'.match(/b/) },
    haveProperties({ hit: Object.assign(['b'], { index: 0 }) }),
    MISMATCH,
    '.hit.index',
  ],
])

describe('a promise as the whole subject', () => {
  const promise = Promise.resolve({ a: 1 })
  const schema = { '~standard': { vendor: 'ours', validate: () => ({ issues: [{ message: 'no' }] }) } }
  const { beFalse, beIdenticalTo, beIn, beTrue, conformTo, equal, matchDeeply } = nimble
  verdicts([
    ...[
      equal({ a: 1 }),
      matchDeeply({ a: 1 }),
      beIn([1, null]),
      beIdenticalTo(1),
      beTrue(),
      beFalse(),
      conformTo(schema),
      conformTo({ a: Number }),
    ].map((matcher) => [`against ${matcher}`, promise, matcher, INVALID, 'await it first']),
    ['against nil', promise, equal(undefined), MISMATCH],
    ['against another promise', promise, beIn([1, Promise.resolve()]), MISMATCH],
    ['against a matcher', promise, matchDeeply(expect.any(String)), MISMATCH],
    // biome-ignore lint/suspicious/noThenProperty: it describes a promise
    ['against a protocol for promises', promise, conformTo({ then: Function, cancel: Function }), MISMATCH],
    ['but not as an item', [promise, 1], nimble.contain(2), MISMATCH],
  ])
})

describe('a description as a member', () => {
  const isDate = (value) => (value instanceof Date ? { value } : { issues: [{ message: 'no date' }] })
  const schema = { '~standard': { vendor: 'ours', validate: isDate } }
  const Timed = nimble.defineProtocol('Timed', { getTime: Function })
  const at = new Date()
  verdicts([
    ['a class that describes it', { at }, nimble.haveProperties({ at: Date }), INVALID, 'beKindOf'],
    ['a class, further down', { a: [1] }, nimble.haveProperties({ a: [Number] }), INVALID, 'beKindOf'],
    ['a class, in haveEntry', { at }, nimble.haveEntry('at', Date), INVALID, 'beKindOf'],
    ['a schema that describes it', { at }, nimble.haveProperties({ at: schema }), INVALID, 'conformTo'],
    ['a protocol that describes it', { at }, nimble.haveProperties({ at: Timed }), INVALID, 'conformTo'],
    ['a class that does not', { at: 1 }, nimble.haveProperties({ at: Date }), MISMATCH],
    ['a schema that does not', { at: 1 }, nimble.haveProperties({ at: schema }), MISMATCH],
    ['a class against a class', { type: Date }, nimble.haveProperties({ type: Function }), MISMATCH],
  ])
})
