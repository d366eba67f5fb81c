import { beEmpty, beGreaterThan, conformTo, defineProtocol, equal, haveProperties, optional } from 'nimble-matchers'
import {
  Animal,
  badArguments,
  cyclic,
  Dog,
  differencesOf,
  Fish,
  INVALID,
  MATCH,
  MISMATCH,
  nest,
  throwing,
  verdicts,
  withBadGetter,
} from '#support'

class Den {}
const Wolf = defineProtocol('Wolf', { howl: Function, name: String, age: beGreaterThan(0), den: optional(Den) })
const wolf = { howl() {}, name: 'Akela', age: 9 }

describe('a protocol', () => {
  verdicts([
    ['every member', wolf, conformTo(Wolf), MATCH],
    ['inherited members', Object.create(wolf), conformTo(Wolf), MATCH],
    ['an optional member that is null', { ...wolf, den: null }, conformTo(Wolf), MATCH],
    ['an optional member that is there', { ...wolf, den: new Den() }, conformTo(Wolf), MATCH],
    ['an optional member that is wrong', { ...wolf, den: 1 }, conformTo(Wolf), MISMATCH, '.den'],
    ['a member that cannot be judged', { ...wolf, age: 'old' }, conformTo(Wolf), MISMATCH, '.age'],
    ['a getter that throws', withBadGetter('age', { ...wolf }), conformTo(Wolf), MISMATCH, 'bad getter'],
    ['a nested protocol', { leader: wolf }, conformTo({ leader: Wolf }), MATCH],
    ['a nested protocol that is nil', { leader: null }, conformTo({ leader: Wolf }), MISMATCH],
    ['nil against Object', { a: null }, conformTo({ a: Object }), MISMATCH],
    ['a literal', { legs: 4 }, conformTo({ legs: 4 }), MATCH],
    ['another literal', { legs: 3 }, conformTo({ legs: 4 }), MISMATCH, '.legs: expected 4, got 3'],
    ["the runner's matcher", { legs: 4 }, conformTo({ legs: expect.any(Number) }), MATCH],
    ['nested members', { a: { b: 1, c: 2 } }, conformTo({ a: { b: Number } }), MATCH],
    ['a primitive with the members', 'abc', conformTo({ length: 3 }), MATCH],
    ['nil', undefined, conformTo({ a: optional(Den) }), INVALID],
    [
      'a member past a limit',
      { a: nest(1100, (a) => [a], 1) },
      conformTo({ a: equal(nest(1100, (a) => [a], 1)) }),
      INVALID,
    ],
  ])

  it('lists every member at fault and no other', () => {
    expect(differencesOf({ name: 7, age: 0 }, conformTo(Wolf))).toEqual([
      'howl: missing, expected to be a kind of Function',
      'name: expected to be a kind of String, got 7: it is a number',
      'age: expected to be greater than 0, got 0',
    ])
  })
})

describe('a marker', () => {
  const Pet = defineProtocol('Pet', {})
  const Kept = Pet.adoptedBy(Dog)
  verdicts([
    ['no adopter', new Dog(), conformTo(Pet), MISMATCH, 'no class has adopted Pet'],
    ['an adopter', new Dog(), conformTo(Kept), MATCH],
    ['a subclass of one', new Dog(), conformTo(Pet.adoptedBy(Animal)), MATCH],
    ['an earlier adopter', new Dog(), conformTo(Kept.adoptedBy(Fish)), MATCH],
    ['another class', new Fish(), conformTo(Kept), MISMATCH, 'Pet is adopted by Dog'],
  ])
})

describe('a class', () => {
  class Walker {
    walk() {}
  }
  class Runner extends Walker {
    run() {}
    get speed() {
      return 1
    }
  }
  Runner.prototype.kind = 'data on the prototype'
  verdicts([
    ['the same shape', withBadGetter('speed', { walk() {}, run() {} }), conformTo(Runner), MATCH],
    ['no inherited method', { run() {}, speed: 1 }, conformTo(Runner), MISMATCH, '.walk: missing'],
    ['no accessor', { walk() {}, run() {} }, conformTo(Runner), MISMATCH, '.speed: missing'],
    ['a method that is data', { walk: 1 }, conformTo(Walker), MISMATCH],
    ['an instance of a class with no methods', new Dog(), conformTo(Animal), MATCH],
    ['anything else against one', {}, conformTo(Animal), INVALID, 'defineProtocol'],
  ])
})

badArguments([
  [() => conformTo({}), 'at least one member'],
  [() => conformTo(undefined), 'a protocol, a members object, a class or a Standard Schema'],
  [() => conformTo(beEmpty()), 'got beEmpty()'],
  [() => conformTo({ a: undefined }), 'member a: expected a class'],
  [() => conformTo({ a: () => true }), 'wrap a predicate in satisfy'],
  [() => conformTo({ a: beEmpty }), 'beEmpty was left uncalled'],
  [() => conformTo(cyclic()), 'cannot contain itself'],
  [() => defineProtocol('', { a: 1 }), 'defineProtocol: expected a description'],
  [() => defineProtocol('A', []), 'an object of members'],
  [() => Wolf.adoptedBy(Dog), 'a marker'],
  [() => defineProtocol('Pet', {}).adoptedBy(), 'an argument is missing'],
  [() => optional(undefined), 'optional: expected a class'],
])

describe('what a class inherits', () => {
  class Oops extends Error {}
  class Named {
    toString() {
      return 'a name'
    }
  }
  verdicts([
    ['a number against an error class', 5, conformTo(Oops), MISMATCH, '.message: missing'],
    ['any error', new RangeError('a'), conformTo(Oops), MATCH],
    ["only Object's toString", {}, conformTo(Named), MISMATCH, 'only the one that every object has'],
    ['a toString of its own', { toString: () => '' }, conformTo(Named), MATCH],
  ])
})

const Named = defineProtocol('Named', { name: String })

verdicts([
  ['a member that every object has, with a condition of its own', {}, conformTo({ constructor: equal(Object) }), MATCH],
  [
    'a nil member, though all of its own are optional',
    { pet: null },
    conformTo({ pet: { name: optional(String) } }),
    MISMATCH,
  ],
  [
    'a member whose matcher throws',
    { a: 1 },
    conformTo({ a: { asymmetricMatch: throwing(new Error('boom')) } }),
    MISMATCH,
  ],
  ['an optional protocol in haveProperties', { pet: { name: 'Rex' } }, haveProperties({ pet: optional(Named) }), MATCH],
])

describe('a promise as the subject', () => {
  verdicts([
    ['against a method that some promises have', Promise.resolve(), conformTo({ cancel: Function }), MISMATCH],
    ['against several of those', Promise.resolve(), conformTo({ catch: Function, abort: Function }), MISMATCH],
    ['against any other member too', Promise.resolve(), conformTo({ cancel: Function, id: Number }), INVALID, 'await'],
  ])
})

verdicts([['nil where members are described', { den: null }, conformTo({ den: { depth: Number } }), MISMATCH]])
