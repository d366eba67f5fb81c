import { beGreaterThan, haveKey, haveValue, startWith } from 'nimble-matchers'
import { Dog, INVALID, MATCH, MISMATCH, verdicts, withBadGetter } from '#support'

describe('haveKey', () => {
  verdicts([
    ['a key of a Map', new Map([['pw', undefined]]), haveKey('pw'), MATCH],
    ['an equal key of a Map', new Map([[{ id: 1 }, 1]]), haveKey({ id: 1 }), MATCH],
    ['a header in another case', new Headers({ Accept: 'a' }), haveKey('ACCEPT'), MATCH],
    ['a search parameter', new URLSearchParams('a=1'), haveKey('a'), MATCH],
    ['a field', new Dog(), haveKey('name'), MATCH],
    ['a hidden own key of an error', new Error('a'), haveKey('message'), MATCH],
    ['a number', { 1: 'a' }, haveKey(1), MATCH],
    ['a matcher', { name: 1 }, haveKey(startWith('n')), MATCH],
    ['a key whose getter throws', withBadGetter('a'), haveKey('a'), MATCH],
    ['a member of a Map', new Map([['a', 1]]), haveKey('size'), MISMATCH, "it has no key 'size'; its keys are 'a'"],
    ['an inherited key', {}, haveKey('toString'), MISMATCH, 'it is empty'],
    ['a value that only prints as a key', { null: 1 }, haveKey(null), MISMATCH],
    ['no matching key', { a: 1 }, haveKey(startWith('n')), MISMATCH, 'no key matches'],
    ['a key that cannot be judged', new Map([[1, 1]]), haveKey(startWith('n')), INVALID],
    ['an array', ['a'], haveKey(0), INVALID],
    ['a Set', new Set(['a']), haveKey('a'), INVALID],
    ['a WeakMap', new WeakMap(), haveKey({}), INVALID],
    ['a string', 'a', haveKey(0), INVALID],
  ])
})

describe('haveValue', () => {
  verdicts([
    ['a value of a Map', new Map([['a', [1]]]), haveValue([1]), MATCH],
    ['a match after an invalid value', { a: 'x', b: 2 }, haveValue(beGreaterThan(1)), MATCH],
    ['a key', { a: 1 }, haveValue('a'), MISMATCH, 'no value matches'],
    ['an invalid value', { a: 'x', b: 0 }, haveValue(beGreaterThan(1)), INVALID, '.a'],
    ['a getter that throws', withBadGetter('a'), haveValue(1), INVALID],
  ])
})

const symbol = Symbol('a')
const iterableWith = (members) => Object.assign([['a', 1]].values(), members)

verdicts([
  ['a symbol key', { [symbol]: 1 }, haveKey(symbol), MATCH],
  ['a key of an object with its own has and get', { a: 1, has: () => false, get: () => 1 }, haveKey('a'), MATCH],
  ['an iterable that has get but no has', iterableWith({ get: () => 1 }), haveKey('a'), INVALID],
  ['a function', Object.assign(() => {}, { a: 1 }), haveKey('a'), INVALID],
])

verdicts([
  ['a RegExp among keys that are such', new Map([[/a/, 1]]), haveKey(/b/), MISMATCH],
  ['a platform object', Object.assign(new Event('a'), { id: 1 }), haveKey('id'), MATCH],
  ['a RegExp among no values', {}, haveValue(/a/), MISMATCH],
])
