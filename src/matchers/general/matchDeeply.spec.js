import { beGreaterThan, equal, matchable, matchDeeply } from 'nimble-matchers'
import {
  badArguments,
  cyclic,
  Dog,
  differencesOf,
  INVALID,
  MATCH,
  MISMATCH,
  messageOf,
  verdicts,
  withBadGetter,
} from '#support'

class Secret {
  #value
  constructor(value) {
    this.#value = value
  }
  [matchable]() {
    return { value: this.#value }
  }
}
const rex = { name: 'Rex', age: 3, owner: { id: 1, name: 'Ann' } }
const at = (expected, ...keyPaths) => matchDeeply(expected, { keyPaths })
const secrets = (...values) => new Set(values.map((value) => new Secret(value)))

verdicts([
  ['equal instances', [new Dog()], matchDeeply([new Dog()]), MATCH],
  ['nil', null, matchDeeply(null), MATCH],
  ['cycles', cyclic(), matchDeeply(cyclic()), MATCH],
  ['no prototype and a plain object', Object.create(null), matchDeeply({}), MATCH],
  ['a plain object and no prototype', {}, matchDeeply(Object.create(null)), MATCH],
  ['another class', { name: 'Rex' }, matchDeeply(new Dog()), MISMATCH, 'expected an instance of Dog'],
  ['a class of the same name', new Dog(), matchDeeply(new (class Dog {})()), MISMATCH],
  ['a surplus undefined', { a: undefined }, matchDeeply({}), MISMATCH, '.a: not expected'],
  ['a missing undefined', {}, matchDeeply({ a: undefined }), MISMATCH, '.a: missing'],
  ['a hole', new Array(1), matchDeeply([undefined]), MISMATCH, 'only the received array has a hole'],
  ['holes on both sides', new Array(1), matchDeeply(new Array(1)), MATCH],
  ['a surplus cause', new Error('a', { cause: 1 }), matchDeeply(new Error('a')), MISMATCH, '.cause'],
  ['equal private state', new Secret(1), matchDeeply(new Secret(1)), MATCH],
  ['other private state', new Secret(1), matchDeeply(new Secret(2)), MISMATCH, '.value: expected 2, got 1'],
  ['private state of another class', new (class extends Secret {})(1), matchDeeply(new Secret(1)), MISMATCH],
  ['private state in Sets', secrets(1, 2), matchDeeply(secrets(2, 1)), MATCH],
  ['other private state in Sets', secrets(1, 2), matchDeeply(secrets(2, 3)), MISMATCH],
  ['key paths that agree', rex, at({ name: 'Rex', age: 9, owner: { id: 1 } }, 'name', 'owner.id'), MATCH],
  [
    'a key path that differs',
    rex,
    at({ name: 'Rex', owner: { id: 2 } }, 'name', 'owner.id'),
    MISMATCH,
    '.owner.id: expected 2',
  ],
  ['a key path that the subject lacks', {}, at({ a: undefined }, 'a'), MISMATCH, '.a: missing'],
  ['classes at a key path', { a: { name: 'Rex' } }, at({ a: new Dog() }, 'a'), MISMATCH],
  ['a key path that throws', withBadGetter('a'), at({ a: 1 }, 'a'), INVALID],
])

it('names every differing path, and nothing that matched', () => {
  const matcher = matchDeeply({ name: 'Rex', age: beGreaterThan(5), owner: { id: 2, name: 'Ann' } })
  expect(differencesOf(rex, matcher)).toEqual([
    'age: expected to be greater than 5, got 3',
    'owner.id: expected 2, got 1',
  ])
  expect(messageOf(rex, matcher)).not.toMatch(/Rex|Ann/)
})

badArguments([
  [() => at(rex), 'one or more names'],
  [() => at(rex, 'name', 1), "got ['name', 1]"],
  [() => at(rex, 'name', 'owner.age'), "nothing at the key path 'owner.age'"],
  [() => matchDeeply(rex, { keypaths: ['name'] }), "unknown option 'keypaths'"],
])

class Sealed {
  #state
  constructor(state, cache) {
    this.#state = state
    this.cache = cache
  }
  [matchable]() {
    return this.#state
  }
}
const setOf = (...items) => new Set(items)

verdicts([
  ['a surplus member in what is matchable', new Sealed({ a: 1, b: 1 }), matchDeeply(new Sealed({ a: 1 })), MISMATCH],
  ['matchable items of a Set', setOf(new Sealed(1, 'a'), 0), matchDeeply(setOf(0, new Sealed(1, 'b'))), MATCH],
  ['equal, which asks too', setOf(new Sealed(1, 'a'), 0), equal(setOf(0, new Sealed(2, 'a'))), MISMATCH],
  [
    'a surplus member under a key path',
    { a: { b: 1, c: 1 } },
    matchDeeply({ a: { b: 1 } }, { keyPaths: ['a'] }),
    MISMATCH,
  ],
  ['empty options', 1, matchDeeply(1, {}), MATCH],
])
