import { readFileSync, statSync } from 'node:fs'
import { runInNewContext } from 'node:vm'
import { beEmpty, beExactInstanceOf, beKindOf, conformTo } from 'nimble-matchers'
import { mocks } from '#runner'
import {
  Animal,
  badArguments,
  Dog,
  Fish,
  factsOf,
  INVALID,
  MATCH,
  MISMATCH,
  statusOf,
  throwing,
  verdicts,
} from '#support'

const foreign = (code) => runInNewContext(code)
const Namesake = (() => class Dog {})()
const FalseMap = { Map: class {} }.Map

describe('beKindOf', () => {
  verdicts([
    ['an instance', new Dog(), beKindOf(Dog), MATCH],
    ['an instance of a subclass', new Dog(), beKindOf(Animal), MATCH],
    ['an instance of the parent', new Animal(), beKindOf(Dog), MISMATCH],
    ['the class itself', Dog, beKindOf(Dog), MISMATCH, 'the class Dog itself'],
    ['a class of the same name', new Namesake(), beKindOf(Dog), MISMATCH, 'another class of the same name'],
    ['a class named like a built-in', new FalseMap(), beKindOf(Map), MISMATCH],
    ['a built-in against its namesake', new Map(), beKindOf(FalseMap), MISMATCH],
    ['a string', 'a', beKindOf(String), MATCH],
    ['a number', 1, beKindOf(Number), MATCH],
    ['a bigint', 1n, beKindOf(BigInt), MATCH],
    ['a symbol', Symbol(), beKindOf(Symbol), MATCH],
    ['a primitive against Object', 1, beKindOf(Object), MISMATCH, 'it is a number'],
    ['a primitive against another wrapper', 1, beKindOf(String), MISMATCH],
    ['no prototype against Object', Object.create(null), beKindOf(Object), MATCH],
    ['no prototype against a class', Object.create(null), beKindOf(Map), MISMATCH, 'an object with no class'],
    ['a function against Object', () => 1, beKindOf(Object), MATCH],
    ['an array of another realm', foreign('[]'), beKindOf(Array), MATCH],
    ['a function of another realm', foreign('() => 1'), beKindOf(Function), MATCH],
    ['a subclass of another realm', foreign('new TypeError()'), beKindOf(Error), MATCH],
    ['another built-in of another realm', foreign('new TypeError()'), beKindOf(RangeError), MISMATCH],
    ['a Buffer', Buffer.from('a'), beKindOf(Uint8Array), MATCH],
    ['a forged constructor', Object.create({ constructor: Map }), beKindOf(Map), MISMATCH],
    ['null', null, beKindOf(Object), INVALID],
  ])

  it("knows what Node's core makes", () => {
    expect.assertions(2)
    expect(statSync('.').mtime).toBeKindOf(Date)
    try {
      readFileSync('no-such-file')
    } catch (error) {
      expect(error).toBeKindOf(Error)
    }
  })

  it('knows a real Date while the clock is fake', () => {
    const real = new Date()
    mocks.useFakeTimers()
    try {
      expect([statusOf(real, beKindOf(Date)), statusOf(new Date(), beExactInstanceOf(Date))]).toEqual([MATCH, MATCH])
    } finally {
      mocks.useRealTimers()
    }
  })

  it('says what the subject is instead', () => {
    expect(factsOf(new Fish(), beKindOf(Dog))).toEqual({
      Expected: 'to be a kind of Dog',
      Received: "Fish { name: 'Nemo' }",
      But: 'it is an instance of Fish, which extends Animal',
    })
  })

  badArguments([
    [() => beKindOf(undefined), 'beKindOf: expected a class, got undefined'],
    [() => beKindOf('Dog'), "got 'Dog'"],
    [() => beKindOf(() => 1), 'expected a class'],
    [() => beKindOf(function* () {}), 'expected a class'],
    [() => beKindOf(beEmpty), 'expected a class'],
  ])
})

describe('beExactInstanceOf', () => {
  verdicts([
    ['that class', new Dog(), beExactInstanceOf(Dog), MATCH],
    ['a subclass', new Dog(), beExactInstanceOf(Animal), MISMATCH, 'Dog, which extends Animal'],
    ['a primitive', 'a', beExactInstanceOf(String), MATCH],
    ['no prototype', Object.create(null), beExactInstanceOf(Object), MATCH],
    ['another realm', foreign('new Error()'), beExactInstanceOf(Error), MATCH],
    ['a subclass of another realm', foreign('new TypeError()'), beExactInstanceOf(Error), MISMATCH],
  ])
})

it('knows the Date of fake timers, and no other class, as the built-in one', () => {
  const fake = (members) => Object.assign(class {}, members)
  const types = [fake({ isFake: true, UTC: Date.UTC }), fake({ isFake: true }), fake({ UTC: Date.UTC })]
  expect(types.map((type) => statusOf(new Date(), beKindOf(type)))).toEqual([MATCH, MISMATCH, MISMATCH])
})

it('does not take a class for the built-in one that its source mentions', () => {
  class Mimic {
    source = 'function Map() { [native code] }'
  }
  expect(statusOf(new Map(), beKindOf(Mimic))).toBe(MISMATCH)
})

it('gives up on a prototype chain that never ends', () => {
  const bottomless = () => new Proxy({}, { getPrototypeOf: bottomless })
  expect(statusOf(bottomless(), beExactInstanceOf(Dog))).toBe(MISMATCH)
})

verdicts([['a function', () => {}, beKindOf(Function), MATCH]])
badArguments([[() => beKindOf(Object.assign(function Odd() {}, { prototype: null })), 'expected a class']])

describe('a class with its own Symbol.hasInstance', () => {
  const accepting = (test) => Object.defineProperty(class Even {}, Symbol.hasInstance, { value: test })
  const Even = accepting((value) => value % 2 === 0)
  verdicts([
    ['a primitive that it accepts', 4, beKindOf(Even), MATCH],
    ['a primitive that it rejects', 3, beKindOf(Even), MISMATCH, 'the Symbol.hasInstance of Even rejects it'],
    ['a member of a protocol', { count: 4 }, conformTo({ count: Even }), MATCH],
    ['null, which no class is asked about', null, beKindOf(Even), INVALID],
    ['a test that is written only for objects', 4, beKindOf(accepting((value) => 'brand' in value)), MISMATCH],
    ['a test that throws', 4, beKindOf(accepting(throwing(new Error('broken')))), INVALID, 'broken'],
    ['beExactInstanceOf, which does not ask', 4, beExactInstanceOf(Even), MISMATCH],
  ])
})
