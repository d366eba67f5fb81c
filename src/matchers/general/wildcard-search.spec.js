import { beGreaterThan, haveProperties, haveProperty, matchable, matchPattern, not } from 'nimble-matchers'
import {
  asyncStatusOf,
  cyclic,
  endless,
  factsOf,
  INVALID,
  later,
  MATCH,
  MISMATCH,
  nest,
  verdicts,
  withBadGetter,
} from '#support'

const password = haveProperty('**.password')

class Account {
  #secrets
  constructor(secrets) {
    this.#secrets = secrets
  }
  get secrets() {
    return this.#secrets
  }
  get copy() {
    return new Account(this.#secrets)
  }
}
class Vault {
  #password = 'x'
  accepts(guess) {
    return guess === this.#password
  }
}

function ring(size) {
  const nodes = Array.from({ length: size }, (_, id) => ({ id }))
  for (const [id, node] of nodes.entries()) node.next = nodes[(id + 1) % size]
  return nodes[0]
}

verdicts([
  ['the subject itself', { password: undefined }, password, MATCH],
  ['a record in a list', { users: [{ id: 1 }, { password: 'x' }] }, password, MATCH],
  ['a value of a Map, in a Set', new Set([new Map([['ann', { password: 'x' }]])]), password, MATCH],
  ['a key of a Map', { settings: new Map([['password', 'x']]) }, password, MATCH],
  ['an object that is a key', new Map([[{ password: 'x' }, 1]]), password, MATCH],
  ['a query', { query: new URLSearchParams('password=x') }, password, MATCH],
  ["an error's cause", new Error('no', { cause: { password: 'x' } }), password, MATCH],
  ['a getter of private state', [new Account({ password: 'x' })], password, MATCH],
  ['what [matchable]() shows', { [matchable]: () => ({ inner: { password: 'x' } }) }, password, MATCH],
  ['nowhere', { users: [{ id: 1, name: 'password' }] }, password, MISMATCH, 'it is nowhere'],
  ['nowhere in a cycle', cyclic({ id: 1 }), password, MISMATCH],
  ['nowhere in a long ring', ring(50_000), password, MISMATCH],
  ['nowhere, with a getter that makes instances for ever', new Account({}), password, MISMATCH],
  ['the end of a long ring', ring(50_000), haveProperty('**.id', 49_999), MATCH],
  ['some member that matches', [{ n: 1 }, { a: { n: 5 } }], haveProperty('**.n', beGreaterThan(2)), MATCH],
  ['no member that matches', [{ n: 1 }], haveProperty('**.n', 2), MISMATCH, '[0].n: expected 2, got 1'],
  ['a member that cannot be judged', [{ n: 1 }, { n: 'a' }], haveProperty('**.n', beGreaterThan(2)), INVALID, '[1].n'],
  ['steps before and after', { a: [{ b: { c: 1 } }], b: { c: 2 } }, haveProperty('.a.**.b.c', 1), MATCH],
  ['a member outside the steps before', { a: [], b: { c: 2 } }, haveProperty('a.**.b.c'), MISMATCH],
  ['two searches', { x: { a: { y: [{ b: 1 }] } } }, haveProperty('**.a.**.b'), MATCH],
  ['a key that is spelt so', { '**.a': 1, a: 2 }, haveProperty('**.a', 2), MISMATCH],
  ['two stars at the end, which are a key', { a: { b: 1 } }, haveProperty('a.**'), MISMATCH],
  ['a promise', { user: Promise.resolve({ password: 'x' }) }, password, INVALID, '.user: it is a promise'],
  ['a body', new Response('{"password":1}'), password, INVALID, 'a body cannot be read'],
  ['state that is all private', { vault: new Vault() }, password, INVALID, '.vault: what it holds cannot be searched'],
  ['a getter that throws', { a: withBadGetter('b') }, password, INVALID, 'bad getter'],
  ['a match beside what cannot be searched', [new Vault(), { password: 1 }], password, MATCH],
  [
    'data past the limit on nesting',
    nest(1_100, (inner) => ({ inner }), {}),
    password,
    INVALID,
    'Limit of 1,000 levels',
  ],
  ['an iterator with no end', [endless()], password, INVALID, 'Limit of 5,000,000 items'],
  ['nil', null, password, INVALID],
])

it('names the places under not', () => {
  const subject = { users: [{ password: 'a' }, { id: 2 }, { backup: { password: 'b' } }] }
  expect(factsOf(subject, not(password)).But).toBe(".users[0].password is 'a'\n.users[2].backup.password is 'b'")
  const many = Array.from({ length: 9 }, () => ({ password: 1 }))
  expect(factsOf(many, not(password)).But.split('\n').slice(4)).toEqual(['[4].password is 1', '… and more'])
})

it('waits for a condition that takes time', async () => {
  expect(await asyncStatusOf([{ n: 1 }, { n: 2 }], haveProperty('**.n', later(2)))).toBe(MATCH)
})

const team = { users: [{ name: 'a' }, { name: 'b', token: 't' }] }

describe('a star', () =>
  verdicts([
    ['some item of an array', team, haveProperty('users[*].token'), MATCH],
    ['with dots', team, haveProperty('users.*.name', 'b'), MATCH],
    ['no item', team, haveProperty('users[*].name', 'c'), MISMATCH, ".users[1].name: expected 'c'"],
    ['an item of a Set', { tags: new Set(['a']) }, haveProperty('tags[*]', 'a'), MATCH],
    ['lists in a list', [[1], [2]], haveProperty('[*][*]', 2), MATCH],
    ['an empty list', { users: [] }, haveProperty('users[*]'), MISMATCH],
    ['the keys of a record', { a: { b: 1 } }, haveProperty('*.b'), MISMATCH],
    ['a key that is spelt so', { '*': { b: 1 } }, haveProperty('*.b', 1), MATCH],
    ['such a key behind a wildcard', [{ '*': 1 }], haveProperty('[*].*', 1), MATCH],
    ['a promise in place of the list', { users: Promise.resolve([]) }, haveProperty('users[*].token'), INVALID],
    ['a promise as an item', { users: [Promise.resolve({})] }, haveProperty('users[*].token'), INVALID],
  ]))

describe('a path that ends in **', () =>
  verdicts([
    ['a record at some depth', team, haveProperty('**', haveProperties({ name: 'b' })), MATCH],
    ['no such record', team, haveProperty('**', haveProperties({ name: 'c' })), MISMATCH],
    ['a plain value', team, haveProperty('users.**', 't'), MATCH],
    ['a RegExp', team, haveProperty('**', /^t$/), MATCH],
    ['a predicate', team, haveProperty('**', (value) => value === 't'), MATCH],
    ['a matcher for strings, among other values', team, haveProperty('**', matchPattern(/z/)), MISMATCH],
    ['a predicate that throws', team, haveProperty('**', (value) => value.startsWith('z')), INVALID],
    ['a predicate that does not answer', team, haveProperty('**', () => undefined), INVALID],
    ['a slip in the pattern', team, haveProperty('**', haveProperties({ token: /t/ })), INVALID],
    ['a promise on the way', { a: Promise.resolve('t') }, haveProperty('**', 't'), INVALID],
  ]))

describe('where ** looks', () => {
  class Session {
    #token = 't'
    user = 'a'
    toJSON() {
      return { user: this.user, auth: { token: this.#token } }
    }
    refresh() {}
  }
  class Endless {
    toJSON() {
      return { left: new Endless(), right: new Endless() }
    }
  }
  verdicts([
    ['in what toJSON gives', { session: new Session() }, haveProperty('**.token'), MATCH],
    ['past a toJSON that throws', { a: { toJSON: () => JSON.parse('{') } }, haveProperty('**.token'), MISMATCH],
    ['not for ever', new Endless(), haveProperty('**.token'), INVALID, 'Limit'],
    ['not at the methods of an array', team, haveProperty('**.keys'), MISMATCH],
    ['nor at those of every object', team, haveProperty('**.toString'), MISMATCH],
    ['nor at those of the platform', [new URLSearchParams()], haveProperty('**.sort'), MISMATCH],
    ["at the methods of a user's class", [new Session()], haveProperty('**.refresh'), MATCH],
    ['not at the empty parts of a URL', [new URL('https://a.test')], haveProperty('**.username'), MISMATCH],
    ['at its other parts', [new URL('https://me@a.test')], haveProperty('**.username'), MATCH],
    ['nowhere in a promise', Promise.resolve(team), haveProperty('users.**.token'), INVALID, 'await'],
  ])
})

describe('a key that exists as it is written wins', () =>
  verdicts([
    ['over **', { globs: { '**': { deep: 0 }, src: { deep: 1 } } }, haveProperty('globs.**.deep', 1), MISMATCH],
    ['also if the rest is missing', { globs: { '**': {}, src: { deep: 1 } } }, haveProperty('globs.**.deep'), MISMATCH],
    ['over an index after a dot', { errors: { '[0]': 'x' } }, haveProperty('errors.[0]', 'x'), MATCH],
    ['which still reaches an item', { errors: ['x'] }, haveProperty('errors.[0]', 'x'), MATCH],
  ]))
