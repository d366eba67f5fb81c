import { EventEmitter } from 'node:events'
import {
  beIn,
  beKindOf,
  contain,
  containExactly,
  emit,
  equal,
  haveCall,
  haveDescription,
  haveMinValueOf,
  haveOccurrencesOf,
  haveProperties,
  haveProperty,
  haveValue,
  matchJson,
  matchPattern,
  optional,
  resolveTo,
  satisfy,
  sendValues,
} from 'nimble-matchers'
import { mocks } from '#runner'
import { asyncVerdicts, cyclic, Dog, Fish, INVALID, MATCH, MISMATCH, once, statusOf, verdicts } from '#support'

const WRAP = 'wrap it in matchPattern or beKindOf'

function called(...args) {
  const mock = mocks.fn()
  mock(...args)
  return mock
}

describe('a bare class or RegExp', () => {
  verdicts([
    ['a class among its instances', [new Dog()], contain(Dog), INVALID, WRAP],
    ['a class among choices', 'red', beIn([String]), INVALID, WRAP],
    ['a RegExp inside an item', [{ id: 'u-1' }], contain({ id: /^u-/ }), INVALID, WRAP],
    ['right: the advice', [new Dog()], contain(beKindOf(Dog)), MATCH],
    ['right: it is meant as a value', [new Dog()], contain(equal(Dog)), MISMATCH],
    ['right: no item is an instance', [new Fish()], contain(Dog), MISMATCH],
    ['right: the rest does not match', [new Dog(), 1], containExactly([Dog, 2]), MISMATCH],
    ['right: the list holds classes', [new Dog(), Fish], contain(Dog), MISMATCH],
    ['right: the Set holds classes', new Set([new Dog(), Fish]), contain(Dog), MISMATCH],
    ['right: the iterator holds classes', once(new Dog(), Fish), contain(Dog), MISMATCH],
    ['right: the Map holds classes', new Map(Object.entries({ a: new Dog(), b: Fish })), haveValue(Dog), MISMATCH],
    ['right: the items hold RegExps', [{ test: 'js' }, { test: /ts/ }], contain({ test: /js/ }), MISMATCH],
    ['right: a list that is only tried', [[new Dog()], [Dog]], haveOccurrencesOf(contain(Dog), 1), MATCH],
    ['right: optional holds a class', [{ a: 1 }], contain(haveProperties({ a: optional(String) })), MISMATCH],
    ['right: a cycle', [cyclic({ pet: new Fish() })], contain(cyclic({ pet: Dog })), MISMATCH],
  ])

  it('finds a RegExp in every one of very many expected records', () => {
    const ids = Array.from({ length: 12_000 }, (_, id) => id)
    const expected = ids.map((id) => ({ id, name: /^u-/ }))
    expect(
      statusOf(
        ids.map((id) => ({ id, name: `u-${id}` })),
        containExactly(expected),
      ),
    ).toBe(INVALID)
  })

  // Each mock is made inside its test, because Vitest 5 clears all mocks before a test.
  asyncVerdicts([
    ['a class as an argument', () => called(new Dog()), haveCall([Dog]), INVALID, WRAP],
    ['a RegExp inside an argument', () => called({ id: 'u-1' }), haveCall([{ id: /^u-/ }]), INVALID, WRAP],
    ['right: a mock that was given a subclass', () => called(class extends Dog {}), haveCall([Function]), MISMATCH],
  ])

  asyncVerdicts([
    ['in resolveTo', async () => ({ id: 7 }), resolveTo({ id: Number }), INVALID, WRAP],
    [
      'in sendValues',
      async function* () {
        yield 7
      },
      sendValues([Number]),
      INVALID,
      WRAP,
    ],
    ['right: another value in resolveTo', async () => ({ id: 7 }), resolveTo({ id: String }), MISMATCH],
    [
      'right: another value in sendValues',
      async function* () {
        yield 7
      },
      sendValues([String]),
      MISMATCH,
    ],
  ])

  it('calls the function of emit only once', () => {
    const door = new EventEmitter()
    const open = mocks.fn(() => door.emit('open', 'front'))
    expect([statusOf(open, emit(door, 'open', [/front/])), open.mock.calls.length]).toEqual([INVALID, 1])
    expect(statusOf(open, emit(door, 'open', [/back/]))).toBe(MISMATCH)
  })
})

describe('a value that can never be there', () =>
  verdicts([
    ['a RegExp in JSON', '{"id":"u-1"}', matchJson({ id: /^u-/ }), INVALID, 'JSON never holds'],
    ['a function in JSON', '{"id":1}', matchJson({ id: (id) => id > 0 }), INVALID, 'satisfy'],
    ['right: matchers in JSON', '["a",1]', matchJson([matchPattern(/b/), satisfy((n) => n > 0)]), MISMATCH],
    ['a function as the least item', [1, 2], haveMinValueOf((n) => n > 0), INVALID, 'satisfy'],
    ['right: a matcher for the least item', [1, 2], haveMinValueOf(satisfy((n) => n > 1)), MISMATCH],
  ]))

describe('bytes that spell JSON', () => {
  const bytes = new TextEncoder().encode('[{"id":2},0]')
  verdicts([
    ['an item of what they parse to', bytes, contain({ id: 2 }), INVALID, 'parse it first'],
    ['right: no such item', bytes, contain({ id: 3 }), MISMATCH],
    ['right: a byte', bytes, contain(0), MISMATCH],
    ['right: text, in which an escape is not what it stands for', '["\\u00e9"]', contain('é'), MISMATCH],
  ])
})

describe('an array in place of its item', () =>
  verdicts([
    ['a key', [{ token: 't' }], haveProperty('token'), INVALID, "haveProperty('[*].id')"],
    ['a path', [{ login: { token: 't' } }], haveProperty('login.token', 't'), INVALID],
    ['right: the advice', [{ token: 't' }], haveProperty('[*].token'), MATCH],
    ['right: no item has it', [{ name: 'a' }], haveProperty('token'), MISMATCH],
    ['right: an index', [['a', 'b']], haveProperty(1), MISMATCH],
    ['right: a path from an index', [[0, { a: 1 }]], haveProperty('[1].a'), MISMATCH],
    ['right: the length', [['a', 'b']], haveProperty('length', 2), MISMATCH],
  ]))

describe('the description of a promise', () =>
  verdicts([
    ['of the promise and not its value', Promise.resolve('Rex'), haveDescription('Rex'), INVALID, 'await it first'],
    [
      'right: a promise with a text of its own',
      Object.assign(Promise.resolve(), { toString: () => 'job 1' }),
      haveDescription('job 2'),
      MISMATCH,
    ],
  ]))
