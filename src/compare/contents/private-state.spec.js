import fc from 'fast-check'
import { change, contain, containExactlyInAnyOrder, equal, matchable, matchDeeply, matchError } from 'nimble-matchers'
import {
  answeringAll,
  differencesOf,
  Fare,
  INVALID,
  MATCH,
  MISMATCH,
  nest,
  Pin,
  pathsOf,
  Seat,
  statusOf,
  verdicts,
} from '#support'

/** An instance of a new class with one private field, and these getters and methods over it. */
function classWith(members) {
  class Hidden {
    #state
    constructor(state) {
      this.#state = state
    }
    static stateOf = (instance) => instance.#state
  }
  for (const [name, read] of Object.entries(members)) {
    const get = function () {
      return read(Hidden.stateOf(this), this)
    }
    Object.defineProperty(Hidden.prototype, name, /^to|^valueOf/.test(name) ? { value: get } : { get })
  }
  return (state) => new Hidden(state)
}

const WAYS = {
  equal: (actual, expected) => statusOf(actual, equal(expected)),
  matchDeeply: (actual, expected) => statusOf(actual, matchDeeply(expected)),
  'any order': (actual, expected) => statusOf([0, actual], containExactlyInAnyOrder([expected, 0])),
  'a Set': (actual, expected) => statusOf(new Set([0, { actual }]), equal(new Set([{ actual: expected }, 0]))),
  'a cause': (cause, expected) => statusOf(new Error('a', { cause }), matchError(new Error('a', { cause: expected }))),
}

let ticks = 0
const fail = () => {
  throw new Error('not now')
}
class Stateless {
  #helper() {}
  run() {
    this.#helper()
  }
}
class Closed {
  constructor(state) {
    Object.defineProperty(this, 'state', { value: state })
  }
  get shown() {
    return this.state
  }
}
class Chain {
  #items
  constructor(items) {
    this.#items = items
  }
  get head() {
    return this.#items[0]
  }
  get tail() {
    return this.#items.length > 1 ? new Chain(this.#items.slice(1)) : undefined
  }
}
const withTtl = (Type) => (ttl) => Object.assign(new Type(), { ttl })
class Retagged extends Map {
  get [Symbol.toStringTag]() {
    return 'Cache'
  }
}
const serials = new WeakMap()
class Listed {
  id = 1
  constructor(serial) {
    serials.set(this, serial)
  }
  get serial() {
    return serials.get(this)
  }
}
const HANDLERS = { 1: function list() {}, 2: function remove() {} }
const STATE = Symbol('state')
const raise = (thrown) => {
  throw thrown
}
class HttpError extends Error {
  #status
  constructor(status) {
    super('failed')
    this.#status = status
    this.stack = `Error: failed at ${ticks++}`
  }
  toJSON() {
    return { status: this.#status, trace: `${this.stack}`, stack: this.stack.split(' ') }
  }
}
class Zoned extends Date {
  #zone
  constructor(zone) {
    super(0)
    this.#zone = zone
  }
  toString() {
    return `zone ${this.#zone}`
  }
}
class Bare {}
const defined = (key, descriptor) => Object.defineProperty(new Bare(), key, descriptor)
class Pages {
  *[Symbol.iterator]() {
    yield 1
  }
}
class Style {
  0 = 'color'
  constructor(color) {
    serials.set(this, color)
  }
  get color() {
    return serials.get(this)
  }
}
const link = classWith({ next: (next) => next })
const counted = classWith({ n: (n) => n })
const related = classWith({ n: (n) => n, related: (n) => [counted(n), related(n)] })

// Each row makes a value from 1 or 2, and gives the verdicts on 1 against 1 and on 1 against 2.
describe.each([
  ['a getter', (n) => new Fare(n), MATCH, MISMATCH],
  ['nothing readable', (n) => new Pin(n), INVALID, INVALID],
  ['[matchable]()', (n) => new Seat(n), MATCH, MISMATCH],
  ['toJSON', classWith({ toJSON: (n) => ({ n }) }), MATCH, MISMATCH],
  ['valueOf', classWith({ valueOf: (n) => n }), MATCH, MISMATCH],
  ['toString', classWith({ toString: (n) => `#${n}` }), MATCH, MISMATCH],
  ['a getter over a field that is not enumerable', (n) => new Closed(n), MATCH, MISMATCH],
  ['only private methods', () => new Stateless(), MATCH, MATCH],
  ['only a getter that throws', classWith({ size: fail }), INVALID, INVALID],
  ['a getter that throws on one', classWith({ size: (n) => (n === 1 ? n : fail()) }), MATCH, MISMATCH],
  ['only a getter of a promise', classWith({ ready: (n) => Promise.reject(n) }), INVALID, INVALID],
  ['only a getter of a function', classWith({ bound: (n) => () => n }), INVALID, INVALID],
  ['an unsteady getter beside a steady one', classWith({ now: () => ticks++, n: (n) => n }), MATCH, MISMATCH],
  ['a getter that leads back', classWith({ links: (n, self) => [self, n] }), MATCH, MISMATCH],
  ['getters that make instances, and end', (n) => new Chain([0, 0, 0, 0, n]), MATCH, MISMATCH],
  ['a long chain of getters that make no instances', (n) => nest(150, link, n), MATCH, MISMATCH],
  ['an endless getter that makes instances of other classes too', related, MATCH, MISMATCH],
  ['a getter that makes an error', classWith({ error: (n) => new Error(`E${n}`) }), MATCH, MISMATCH],
  ['only a getter of the object itself', classWith({ self: (_n, self) => self }), INVALID, INVALID],
  ['a getter beside public fields alone', (n) => new Listed(n), MATCH, MATCH],
  ['a getter of a handler', classWith({ path: () => '/', handler: (n) => HANDLERS[n] }), MATCH, MISMATCH],
  ['getters that throw', classWith({ ok: () => false, value: (n) => raise(new Error(`E${n}`)) }), MATCH, MISMATCH],
  ['a getter that throws a new error each time', classWith({ n: () => 0, at: () => raise(ticks++) }), MATCH, MATCH],
  ['an answer with a new function in it', classWith({ view: (n) => ({ n, greet: () => n }) }), MATCH, MISMATCH],
  [
    'an answer with new functions of two sources',
    classWith({ view: (n) => [0, n === 1 ? () => 1 : () => 2] }),
    MATCH,
    MISMATCH,
  ],
  ['an answer with a counter deep in it', classWith({ view: (n) => ({ log: [n, { at: ticks++ }] }) }), MATCH, MISMATCH],
  ['an answer of which all changes', classWith({ view: () => ({ at: ticks++, run: () => 1 }) }), INVALID, INVALID],
  [
    'random bytes in an answer',
    classWith({ view: (n) => ({ n, salt: Uint8Array.from({ length: 500 }, () => Math.random() * 2) }) }),
    MATCH,
    MISMATCH,
  ],
  ["an error's toJSON, which has its stack too", (n) => new HttpError(n), MATCH, MISMATCH],
  ["a Date's own toString", (n) => new Zoned(n), MATCH, MISMATCH],
  ['only a hidden field', (n) => defined('state', { value: n }), MATCH, MISMATCH],
  ['only a hidden getter', (n) => defined(STATE, { get: () => n }), MATCH, MISMATCH],
  ['a hidden field on one side', (n) => (n === 1 ? defined('state', { value: n }) : new Bare()), MATCH, MISMATCH],
  ['only a stack', (n) => defined('stack', { value: n }), MATCH, MATCH],
  ['a hidden field beside a public one', (n) => Object.assign(defined('cache', { value: n }), { id: 1 }), MATCH, MATCH],
  ["an iterable's symbol field", (n) => Object.assign(new Pages(), { [STATE]: n }), MATCH, MISMATCH],
  ['a getter beside numbered fields', (n) => new Style(n), MATCH, MISMATCH],
  ['a field beside private ones', (n) => Object.assign(new Pin(0), { n }), MATCH, MISMATCH],
  ["a Map's own field", withTtl(Map), MATCH, MISMATCH],
  ["a Set's own field", withTtl(Set), MATCH, MISMATCH],
  ["a Date's own field", (zone) => Object.assign(new Date(0), { zone }), MATCH, MISMATCH],
  ["a Map's bookkeeping", (n) => Object.assign(new Map(), { _n: n, $n: n, parent: { n } }), MATCH, MATCH],
  ['a Map with a tag of its own', (n) => new Retagged([['a', n]]), MATCH, MISMATCH],
  ["an error's name", (n) => Object.defineProperty(new Error('a'), 'name', { value: `E${n}` }), MATCH, MISMATCH],
])('%s', (_title, make, same, different) => {
  it.each(Object.keys(WAYS))('by %s', (way) => {
    expect([WAYS[way](make(1), make(1)), WAYS[way](make(1), make(2))]).toEqual([same, different])
  })
})

const pin = new Pin(1)
const mock = answeringAll()
const seatNamed = (name) => Object.assign(new Seat(1), { name })

verdicts([
  ['an unreadable object against itself', pin, equal(pin), MATCH],
  ['two unreadable objects, with advice', new Pin(1), equal(new Pin(2)), INVALID, '[matchable]()'],
  ['hidden state against a plain object', new Fare(1), equal({ pence: undefined }), MISMATCH],
  ['a plain object against hidden state', {}, equal(new Pin(1)), MISMATCH],
  ['hidden state against another class', new Fare(1), equal(new Pin(1)), MISMATCH],
  ['own fields against a plain object', Object.assign(new Fare(1), { id: 1 }), equal({ id: 1 }), MATCH],
  ['a plain object against own fields', { id: 1 }, equal(Object.assign(new Fare(1), { id: 1 })), MATCH],
  ['own fields beside [matchable]() in equal', seatNamed('a'), equal(seatNamed('b')), MISMATCH, '.name'],
  ['own fields beside [matchable]() in matchDeeply', seatNamed('a'), matchDeeply(seatNamed('b')), MATCH],
  ['a literal with [matchable]()', { [matchable]: () => 1 }, equal({ [matchable]: () => 2 }), MISMATCH],
  ['a deep mock against itself', [mock], contain(mock), MATCH],
  ['a deep mock in any order', [1, mock], containExactlyInAnyOrder([mock, 1]), MATCH],
  ['a deep mock as the condition', mock, mock, MATCH],
  ['two deep mocks', mock, equal(answeringAll()), MISMATCH, '[mock]'],
  ['a deep mock as a sequence', mock, contain(1), INVALID],
])

it('names the getter at fault, and not those derived from it', () => {
  expect(pathsOf({ fare: new Fare(1) }, matchDeeply({ fare: new Fare(2) }))).toEqual([['fare', 'pence']])
})

class Bench {
  [matchable]() {
    return 1
  }
}
const mockWithEveryKey = new Proxy(answeringAll(), { has: () => true })

verdicts([
  ['two classes with the same [matchable]()', new Seat(1), equal(new Bench()), MATCH],
  ['an instance with no state against a plain object', new (class Empty {})(), equal({}), MATCH],
  ['a deep mock that claims to be a schema', mockWithEveryKey, mockWithEveryKey, MATCH],
])

it('bounds getters that make several instances each, and end only far down', () => {
  const make = classWith({ n: (n) => n, halves: (n) => (n > 0 ? [make(n - 1), make(n - 1)] : []) })
  expect(statusOf(make(40), equal(make(40)))).toBe(MATCH)
})

it('does not start a lazy thenable that a getter gives', () => {
  let starts = 0
  // biome-ignore lint/suspicious/noThenProperty: a query builder is such a value
  const make = classWith({ query: () => ({ then: () => starts++ }), n: (n) => n })
  expect([statusOf(make(1), equal(make(1))), starts]).toEqual([MATCH, 0])
})

describe('an allowance excuses only what it names', () => {
  const id = (state) => state.id
  const TICKETS = {
    toJSON: classWith({ id, toJSON: (state) => ({ ...state }) }),
    toString: classWith({ id, toString: (state) => `#${state.id} in seat ${state.seat}` }),
    'a nested answer': classWith({ id, view: (state) => ({ seat: state.seat, now: ticks++ }) }),
  }

  it.each(Object.entries(TICKETS))('through %s', (_title, ticket) => {
    const state = fc.record({ id: fc.nat(12), seat: fc.nat(12) })
    const property = fc.property(state, state, fc.constantFrom('0.id', '*.id', '**.id'), (left, right, path) => {
      const status = statusOf([ticket(left)], matchDeeply([ticket(right)], { ignorePaths: [path] }))
      expect(status).toBe(left.seat === right.seat ? MATCH : MISMATCH)
    })
    fc.assert(property, { seed: 19, numRuns: 400 })
  })

  it('names the seat', () => {
    const matcher = matchDeeply(TICKETS.toJSON({ id: 2, seat: 'B' }), { ignorePaths: ['id'] })
    expect(differencesOf(TICKETS.toJSON({ id: 1, seat: 'A' }), matcher)).toEqual([
      "seat: its toJSON(): expected 'B', got 'A'",
    ])
  })

  it('excuses a text that shows a member in another form only if the method is named', () => {
    const ticket = classWith({ id, toString: (state) => state.id.toUpperCase() })
    const ignoring = (...ignorePaths) =>
      statusOf(ticket({ id: 'a' }), matchDeeply(ticket({ id: 'b' }), { ignorePaths }))
    expect([ignoring('id'), ignoring('id', 'toString')]).toEqual([MISMATCH, MATCH])
  })

  it('excuses a date that a text repeats', () => {
    const entry = classWith({ at: (at) => at, toString: (at) => `logged ${at.toISOString()}` })
    expect(statusOf(entry(new Date(1)), matchDeeply(entry(new Date(2)), { datesWithin: 5 }))).toBe(MATCH)
  })
})

it('tells two functions of one name apart', () => {
  const route = classWith({ handler: (n) => (n === 1 ? () => 1 : () => 2) })
  expect(differencesOf(route(1), equal(route(2)))).toEqual([
    'handler: expected [Function anonymous], got one of other source',
  ])
})

it('pairs by [matchable]() alone in matchDeeply, when it holds a matcher', () => {
  const anySeat = Object.assign(new Seat(expect.any(Number)), { name: 'b' })
  expect(statusOf([0, seatNamed('a')], matchDeeply([anySeat, 0], { ignoreOrder: true }))).toBe(MATCH)
})

describe('change', () => {
  it('sees the steady part of an answer that changes in part', () => {
    const state = { name: 'Ann' }
    const user = classWith({ id: () => 1, view: ({ name }) => ({ name, greet: () => name }) })(state)
    const rename = (name) => () => Object.assign(state, { name })
    expect(
      ['Ann', 'Bo'].map((name) =>
        statusOf(
          rename(name),
          change(() => user),
        ),
      ),
    ).toEqual([MISMATCH, MATCH])
  })

  it('cannot judge an instance that shows only a closure, and can one that shows the very same function', () => {
    const statusWith = (handler) => {
      const route = classWith({ handler })(1)
      return statusOf(
        () => {},
        change(() => route),
      )
    }
    expect([statusWith(() => () => 1), statusWith(() => fail)]).toEqual([INVALID, MISMATCH])
  })
})
