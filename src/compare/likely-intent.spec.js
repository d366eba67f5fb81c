import {
  allPass,
  beNil,
  captor,
  contain,
  containExactly,
  containExactlyInAnyOrder,
  equal,
  haveCall,
  haveEntries,
  haveEntry,
  haveKey,
  haveOccurrencesOf,
  haveProperties,
  haveProperty,
  listOf,
  matchDeeply,
  matchError,
  not,
  optional,
} from 'nimble-matchers'
import { mocks } from '#runner'
import { asyncStatusOf, INVALID, later, MATCH, MISMATCH, statusOf, verdicts } from '#support'

const admin = haveProperties({ admin: true })
const admins = [{ admin: false }, { admin: true }]
const etag = () => new Headers({ ETag: 'x' })
const form = new FormData()
form.append('name', 'Rex')

describe('a pattern against entries', () =>
  verdicts([
    [
      'a header',
      { headers: etag() },
      haveProperties({ headers: { etag: 'x' } }),
      INVALID,
      '.headers: its entries match',
    ],
    ['a header of the subject', etag(), haveProperties({ ETAG: 'x' }), INVALID, 'use haveEntries'],
    ['a Map', new Map([['a', { b: 1, c: 2 }]]), haveProperties({ a: { b: 1 }, size: 1 }), INVALID],
    ['a query', new URLSearchParams('page=2'), haveProperties({ page: '2' }), INVALID],
    ['a form', { form }, haveProperties({ form: haveProperties({ name: 'Rex' }) }), INVALID],
    ['right: another value', { headers: etag() }, haveProperties({ headers: { etag: 'y' } }), MISMATCH],
    ['right: a member of a Map', new Map([['size', 5]]), haveProperties({ size: 1 }), MATCH],
    ['right: a path to the entry', { headers: etag() }, haveProperties({ 'headers.etag': 'x' }), MATCH],
    ['right: an item that is only tried', [etag()], contain(haveProperties({ etag: 'x' })), MISMATCH],
  ]))

describe('a pattern against an array', () =>
  verdicts([
    ['the subject', admins, admin, INVALID, 'use contain(haveProperties(…))'],
    ['under not', admins, not(admin), INVALID],
    ['a member', { users: admins }, haveProperties({ users: { admin: true } }), INVALID, '.users: an item matches'],
    ['a matcher for a member', { a: { users: admins } }, haveProperties({ a: { users: not(admin) } }), INVALID],
    ['a member by its path', { users: admins }, haveProperty('users', admin), INVALID],
    ['a path in the pattern', [{ role: { id: 1 } }], haveProperties({ 'role.id': 1 }), INVALID],
    ['right: no item matches', [{ admin: false }, null], admin, MISMATCH],
    ['right: the array has the key', [{ length: 2 }], haveProperties({ length: 2 }), MISMATCH],
    ['right: a path from an index', [{ 0: { a: 1 } }], haveProperties({ '0.a': 1 }), MISMATCH],
    ['right: a search', [admins, { admin: true }], haveOccurrencesOf(admin, 1), MATCH],
    [
      'right: a search among members',
      [{ users: admins }],
      contain(haveProperties({ users: { admin: true } })),
      MISMATCH,
    ],
    ['right: every item', [admins], allPass(not(admin)), MATCH],
    ['right: a pairing', [admins], containExactlyInAnyOrder([admin]), MISMATCH],
    [
      'right: a pairing in a pattern',
      { a: [admins] },
      haveProperties({ a: [{ admin: true }] }, { ignoreOrder: true }),
      MISMATCH,
    ],
  ]))

it("is not looked for inside the runner's own matchers", () => {
  expect([admins]).toEqual(expect.arrayContaining([not(admin)]))
})

it('keeps a captor from noting what was only supposed', () => {
  const flag = captor()
  expect([statusOf([{ admin: 1 }], haveProperties({ admin: flag })), flag.values]).toEqual([INVALID, []])
})

it('waits for a condition that takes time', async () => {
  expect(await asyncStatusOf(admins, haveProperties({ admin: later(true) }))).toBe(INVALID)
})

describe('a key of a Response', () =>
  verdicts([
    ['a pattern', Response.json({ admin: true }), admin, INVALID, 'await response.json()'],
    ['a key', Response.json({ admin: true }), haveKey('admin'), INVALID, 'await response.json()'],
    ['right: a member that differs', Response.json({}), haveProperties({ status: 404 }), MISMATCH],
    ['right: an optional key', Response.json({}), haveProperties({ status: 200, error: optional(1) }), MATCH],
    ['right: a Response in a list', [Response.json({})], contain(admin), MISMATCH],
  ]))

describe('optional as a plain value', () => {
  const save = mocks.fn()
  save('a', 5)
  save('b')
  verdicts([
    ['an argument', save, haveCall(['a', optional(5)]), INVALID, 'beNil().or(…)'],
    ['an argument that was left out', save, haveCall(['b', optional(5)]), INVALID],
    ['a member', { a: 5 }, equal({ a: optional(5) }), INVALID],
    ['a missing member', {}, matchDeeply({ a: optional(5) }), INVALID],
    ['an item', [5], containExactly([optional(5)]), INVALID],
    ['an item that is sought', [5], contain(optional(5)), INVALID],
    ['a property', {}, haveProperty('a', optional(5)), INVALID],
    ['an entry', { a: 5 }, haveEntry('a', optional(5)), INVALID],
    ['a missing entry', {}, haveEntries({ a: optional(5) }), INVALID],
    ['right: the advice', save, haveCall(['a', beNil().or(5)]), MATCH],
    ['right: a pattern', { a: [null] }, haveProperties({ a: [optional(5)], b: optional(5) }), MATCH],
    ['right: a list', [null, 5], listOf(optional(5)), MATCH],
    ['right: the label properties', new Error('no'), matchError({ properties: { code: optional(5) } }), MATCH],
  ])
})
