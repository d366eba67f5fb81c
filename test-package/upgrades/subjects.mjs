// The values that every call in calls.mjs is applied to. Each is made afresh, since a matcher may use it up.
import { createSecretKey } from 'node:crypto'

export class Animal {}
export class Dog extends Animal {
  name = 'Rex'
  bark() {}
}

export const Even = Object.defineProperty(class Even {}, Symbol.hasInstance, {
  value: (value) => typeof value === 'number' && value % 2 === 0,
})

export class Money {
  #cents
  constructor(cents) {
    this.#cents = cents
  }
  get cents() {
    return this.#cents
  }
}

class Session {
  #token = 't'
  toJSON() {
    return { token: this.#token }
  }
}

/** A decimal as big.js keeps it: digits and an exponent. */
export class Big {
  constructor(value) {
    const [digits, exponent] = value.toExponential().split('e')
    Object.assign(this, { s: 1, e: Number(exponent), c: [...digits.replace('.', '')].map(Number), constructor: Big })
  }
  cmp(other) {
    return Math.sign(Number(String(this)) - Number(String(other)))
  }
  toString() {
    return String(Number(`0.${this.c.join('')}e${this.e + 1}`))
  }
}

// The prototype of big.js is a plain object.
delete Big.prototype.constructor
Big.prototype.toJSON = Big.prototype.toString

/** A mock function as Jest records it, with one call that has returned `value`. */
function mockCalledWith(args, value) {
  const mock = { calls: [args], invocationCallOrder: [1], results: [{ type: 'return', value }] }
  return Object.assign(() => undefined, { _isMockFunction: true, mock })
}

function instanceOfMockedClass() {
  const Engine = mockCalledWith([])
  const start = mockCalledWith([])
  start.mock.invocationCallOrder = [2]
  return Object.assign(Object.create(Object.defineProperty({}, 'constructor', { value: Engine })), { start })
}

function rejected(reason) {
  const promise = Promise.reject(reason)
  promise.catch(() => undefined)
  return promise
}

export const suppressed = (error) =>
  Object.defineProperties(new Error('cleanup'), {
    name: { value: 'SuppressedError' },
    error: { value: new Error(error) },
    suppressed: { value: new Error('first') },
  })

/** The state that the subject 'a function that replaces a key' changes. */
export const vault = { key: undefined }

const team = () => ({ users: [{ name: 'a' }, { name: 'b', token: 't' }] })

export const SUBJECTS = {
  undefined: () => undefined,
  null: () => null,
  true: () => true,
  zero: () => 0,
  one: () => 1,
  four: () => 4,
  'nearly one': () => 1.00001,
  NaN: () => Number.NaN,
  bigint: () => 1n,
  symbol: () => Symbol.for('a'),
  'empty text': () => '',
  text: () => 'abc',
  'padded text': () => ' ABC  d ',
  'date text': () => '2031-05-04T09:30:00Z',
  'JSON text': () => JSON.stringify(team()),
  'empty list': () => [],
  numbers: () => [1, 2, 3],
  'numbers out of order': () => [3, 1, 2, 1],
  texts: () => ['abc', 'd'],
  'list with a hole': () => Object.assign([], { 1: 1 }),
  'list of lists': () => [[1], [2, 3]],
  records: () => [{ id: 1 }, { id: 2, a: 1 }],
  decimals: () => [new Big(10)],
  decimal: () => new Big(1.001),
  'empty object': () => ({}),
  record: () => ({ a: 1 }),
  'wider record': () => ({ a: 1, b: undefined, id: 'u-1' }),
  'nested record': () => ({ a: { b: 1 }, scores: [1, 2], meta: 'none' }),
  'record with no prototype': () => Object.assign(Object.create(null), { a: 1 }),
  'record with a cycle': () => {
    const record = { a: 1 }
    return Object.assign(record, { self: record })
  },
  'record with a getter that throws': () => ({
    get a() {
      throw new Error('no')
    },
  }),
  'record with a Map': () => ({ h: new Map([['ttl', 5]]) }),
  team,
  'key with a dot': () => ({ 'a.b': 1, a: { b: 2 } }),
  'key with a leading dot': () => ({ '.a': 1 }),
  'key in brackets': () => ({ errors: { '[0]': 'x' } }),
  'key with brackets': () => ({ 'a[0]': 1, a: [2] }),
  'list under a key': () => ({ errors: ['x'], a: [1] }),
  'key of one star': () => ({ users: { '*': { token: 't' } }, '*': 1 }),
  'key of two stars': () => ({ globs: { '**': { deep: 0 }, src: { deep: 1 } } }),
  'empty key': () => ({ '': { a: 1 }, a: { '': { b: 1 } } }),
  'key named __proto__': () => JSON.parse('{ "__proto__": { "a": 1 } }'),
  'keys with a space and a quote': () => ({ 'a b': 1, a: { 'b"c': 1 } }),
  instance: () => new Dog(),
  'instance with a private field': () => new Money(5),
  'instance with toJSON': () => new Session(),
  class: () => Dog,
  Set: () => new Set([1, 2, 3]),
  Map: () => new Map([['a', 1]]),
  iterator: () => [1, 2, 3].values(),
  bytes: () => Buffer.from('abc'),
  floats: () => Float64Array.of(1, 2, 3),
  Date: () => new Date('2031-05-04T09:30:00Z'),
  'invalid Date': () => new Date(Number.NaN),
  RegExp: () => /abc/,
  error: () => Object.assign(new TypeError('disk full'), { code: 'ENOSPC' }),
  SuppressedError: () => suppressed('a'),
  URL: () => new URL('https://shop.test/a?sort=date&size=20'),
  query: () => new URLSearchParams('id=1&id=2'),
  Headers: () => new Headers({ a: '1', date: 'today' }),
  Response: () => new Response(null, { status: 204 }),
  promise: () => Promise.resolve(team()),
  'rejected promise': () => rejected(new TypeError('disk full')),
  async *stream() {
    yield* [1, 2, 3]
  },
  function: () => () => 1,
  'function that throws': () => () => {
    throw Object.assign(new TypeError('disk full'), { code: 'ENOSPC' })
  },
  'function that replaces a key': () => {
    vault.key = createSecretKey('a')
    return () => Object.assign(vault, { key: createSecretKey('b') })
  },
  mock: () => mockCalledWith(['denied'], 'ok'),
  'async mock': () => mockCalledWith([], Promise.resolve('ok')),
  'mock called with an error': () => mockCalledWith([new TypeError('disk full')]),
  'instance of a mocked class': instanceOfMockedClass,
}
