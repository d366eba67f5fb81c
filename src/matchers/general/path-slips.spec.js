import {
  anything,
  conformTo,
  contain,
  haveEntries,
  haveEntry,
  haveKey,
  haveProperties,
  haveProperty,
  haveValue,
  optional,
} from 'nimble-matchers'
import { INVALID, MATCH, MISMATCH, verdicts } from '#support'

const team = { users: [{ name: 'a' }, { name: 'b', token: 't' }] }
const json = JSON.stringify(team)
const bytes = new TextEncoder().encode(json)
const url = (query) => new URL(`https://example.com/?${query}`)

describe('JSON text', () =>
  verdicts([
    ['a search that its value meets', json, haveProperty('**.token'), INVALID, 'matchJson'],
    ['a plain path', ` ${json}\n`, haveProperty('users[0].name', 'a'), INVALID, 'matchJson'],
    ['its bytes', bytes, haveProperty('**.token'), INVALID, 'matchJson'],
    ['its bytes against a pattern', bytes, haveProperties({ users: anything() }), INVALID, 'matchJson'],
    ['one line of a log', ['{}', json], contain(haveProperty('**.token')), INVALID],
    ['a search that its value does not meet', json, haveProperty('**.password'), MISMATCH],
    ['a text that only looks like it', '{token}', haveProperty('token'), MISMATCH],
    ["the string's own property", json, haveProperty('length'), MATCH],
  ]))

describe('a wildcard where it is an ordinary key', () =>
  verdicts([
    ['haveProperties', team, haveProperties({ '**.token': anything() }), INVALID, 'use haveProperty'],
    ['with a star', team, haveProperties({ 'users[*].name': 'b' }), INVALID],
    ['haveKey', team, haveKey('**.token'), INVALID, 'use haveProperty'],
    ['haveEntry', team, haveEntry('users.*.token', 't'), INVALID],
    ['a value that no search finds', team, haveProperties({ '**.token': 'other' }), MISMATCH],
    ['a glob that is no key', { 'src/*': 1 }, haveKey('**/*.ts'), MISMATCH],
    ['a key that is spelt so', { '**.token': 1 }, haveKey('**.token'), MATCH],
  ]))

describe('a Response', () =>
  verdicts([
    ['a key of its body', Response.json(team), haveProperty('users'), INVALID, 'matchResponse'],
    ['a search below such a key', Response.json(team), haveProperty('users.**.token'), INVALID],
    ['an entry', Response.json(team), haveEntry('users', anything()), INVALID],
    ['entries', Response.json(team), haveEntries({ users: anything() }), INVALID],
    ['a value', Response.json(team), haveValue('t'), INVALID],
    ['another status', Response.json(team), haveProperty('status', 500), MISMATCH],
    ['a header that it lacks', Response.json(team), haveProperty('headers.etag'), MISMATCH],
  ]))

describe('an entry with the name of a member', () =>
  verdicts([
    ['a method', url('sort=date'), haveProperties({ 'searchParams.sort': 'date' }), MATCH],
    ['a method, in a search', [new Map([['keys', 1]])], haveProperty('**.keys', 1), MATCH],
    ['a method with no such entry', url(''), haveProperty('searchParams.sort', expect.any(Function)), MATCH],
    ['size, which it meets', url('size=20'), haveProperties({ 'searchParams.size': '20' }), INVALID, 'haveEntry'],
    ['the same in haveProperty', new Map([['size', 20]]), haveProperty('size', 20), INVALID, 'haveEntry'],
    ['size as the count', new Map([['size', 20]]), haveProperty('size', 1), MATCH],
    ['a size that neither has', new Map([['size', 20]]), haveProperty('size', 2), MISMATCH],
  ]))

describe('optional against an entry', () => {
  const cache = new Map([['ttl', 5]])
  verdicts([
    ['inside a pattern', { h: cache }, haveProperties({ h: { ttl: optional(60) } }), INVALID, 'haveEntries'],
    ['at the top of one', new Headers({ ttl: '5' }), haveProperties({ ttl: optional('60') }), INVALID],
    ['in a description', cache, conformTo({ ttl: optional(String) }), INVALID],
    ['one that is not there', { h: cache }, haveProperties({ h: { age: optional(60) } }), MATCH],
    ['by a path, which reaches entries', { h: cache }, haveProperties({ 'h.ttl': optional(5) }), MATCH],
  ])
})
