import { beKindOf, conformTo, defineProtocol, listOf, optional } from 'nimble-matchers'
import { z } from 'zod'
import { INVALID, MATCH, MISMATCH, verdicts } from '#support'

const Row = defineProtocol('Row', { id: Number })
const inMember = (title, value, member, ...rest) => [title, { a: value }, conformTo({ a: member }), ...rest]

describe('a RegExp as a member', () =>
  verdicts([
    inMember('a text that it matches', 'u-1', /^u-/, INVALID, 'write matchPattern(/^u-/)'),
    inMember('a text that it does not match', 'x-1', /^u-/, MISMATCH),
    inMember('an equal RegExp', /^u-/, /^u-/, MATCH),
    inMember('inside optional', 'u-1', optional(/^u-/), INVALID),
    inMember('inside listOf', [{ id: 'u-1' }], listOf({ id: /^u-/ }), INVALID, '.a[0].id'),
    inMember('inside another conformTo', { id: 'u-1' }, conformTo({ id: /^u-/ }), INVALID),
  ]))

describe('an array as a member', () =>
  verdicts([
    inMember('[Number] against numbers', [1, 2], [Number], INVALID, 'write listOf(…)'),
    inMember('[Number] against one number', [1], [Number], INVALID),
    inMember('[Number] against an empty array', [], [Number], INVALID),
    inMember('[Number] against strings', ['1'], [Number], MISMATCH),
    inMember('[Number] against what is no array', 1, [Number], MISMATCH),
    inMember('[{ id: Number }]', [{ id: 1 }], [{ id: Number }], INVALID),
    inMember('[[Number]]', [[1], [2]], [[Number]], INVALID),
    inMember('a protocol in an array', [{ id: 1 }], [Row], INVALID),
    inMember('a schema in an array', [1], [z.number()], INVALID),
    inMember('an array that is literally equal', [Number], [Number], MATCH),
    inMember('a literal array against more of its item', ['a', 'a'], ['a'], MISMATCH),
    inMember('a tuple of matchers', [1], [beKindOf(Number)], MATCH),
    inMember('a tuple of matchers against a longer array', [1, 2], [beKindOf(Number)], MISMATCH),
  ]))

describe('a description whose members are all optional', () => {
  const Note = { note: optional(String) }
  verdicts([
    inMember('a primitive', 'none', Note, MISMATCH, 'it is a string, and not an object'),
    ['a primitive as the subject', 5, conformTo(Note), MISMATCH],
    inMember('a primitive that has a member', 'none', { length: optional(Number) }, MATCH),
    inMember('an empty object', {}, Note, MATCH),
    ['a promise', Promise.resolve({}), conformTo(Note), INVALID, 'await it'],
    inMember('a promise as a member', Promise.resolve({}), Note, INVALID, 'await it'),
    inMember('a promise in a list', [Promise.resolve({})], listOf(Note), INVALID, 'await it'),
    [
      'a promise that is asked for its own methods',
      Promise.resolve(),
      conformTo({ cancel: optional(Function) }),
      MATCH,
    ],
  ])
})
