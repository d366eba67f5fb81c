import {
  allPass,
  beUnique,
  conformTo,
  containInOrder,
  describedAs,
  equal,
  haveProperties,
  matchDeeply,
} from 'nimble-matchers'
import { factsOf, messageOf, rejectionOf, throwing, withBadGetter } from '#support'

const users = (change = {}) =>
  Array.from({ length: 30 }, (_, id) => ({
    tags: ['a'],
    active: true,
    a: 1,
    b: 2,
    id,
    name: `user${id}`,
    ...(id === 17 && change),
  }))

describe('a fault inside a record of a list', () => {
  it.each([
    ['matchDeeply', (list) => list, matchDeeply(users()), '[17]'],
    ['equal', (list) => list, equal(users()), '[17]'],
    ['allPass, in a Set', (list) => new Set(list), allPass(haveProperties({ active: true })), '[17]'],
    ['haveProperties', (list) => ({ list }), haveProperties({ list: users() }), '.list[17]'],
  ])('shows that record, from %s', (_title, wrap, matcher, path) =>
    expect(factsOf(wrap(users({ active: false })), matcher).Record).toBe(
      `${path} is { tags: ['a'], active: false, a: 1, b: 2, id: 17, name: 'user17' }`,
    ),
  )

  it('shortens a long one to the fields that name it', () => {
    const bio = 'x'.repeat(500)
    expect(factsOf(users({ active: false, bio }), allPass(haveProperties({ active: true }))).Record).toBe(
      "[17] is { id: 17, name: 'user17', active: false, a: 1, … }",
    )
  })

  it('does not repeat one that is shown anyway', () =>
    expect(factsOf([{ id: 1 }], equal([{ id: 2 }]))).not.toHaveProperty('Record'))

  it('shows one with a getter that throws', () =>
    expect(factsOf([withBadGetter('name', { id: 1 })], matchDeeply([{ id: 2, name: 'a' }])).Record).toContain(
      'id: 1, name',
    ))
})

describe('a missing member', () => {
  it.each([
    ['haveProperties', haveProperties({ data: 1 })],
    ['conformTo', conformTo({ data: Number })],
    ['keyPaths', matchDeeply({ data: 1 }, { keyPaths: ['data'] })],
    ['matchDeeply', matchDeeply({ data: 1, error: 'token expired' })],
  ])('shows the members that are there, from %s', (_title, matcher) =>
    expect(factsOf({ error: 'token expired' }, matcher).Members).toBe("{ error: 'token expired' }"),
  )

  it('says where they are', () =>
    expect(factsOf({ body: { a: 1 } }, haveProperties({ 'body.b': 1 })).Members).toBe('{ a: 1 } at .body'))
})

it.each([
  [
    ['tea', 'tea'],
    describedAs('be shippable', beUnique()),
    "to be shippable: expected to be unique: 'tea' is at [0], [1]",
  ],
  [
    { items: ['tea', 'tea'] },
    haveProperties({ items: beUnique() }),
    ".items: expected to be unique: 'tea' is at [0], [1]",
  ],
])("shows a nested matcher's own complaint: %#", (subject, matcher, text) =>
  expect(factsOf(subject, matcher).But).toBe(text),
)

it('shows the item that is closest to one that is not found in order', () => {
  const steps = [{ n: 1 }, { n: 2, by: 'Ann', ok: false }, { n: 3 }]
  expect(messageOf(steps, containInOrder([{ n: 1 }, { n: 2, by: 'Ann', ok: true }]))).toContain(
    '[1].ok: expected true, got false',
  )
  expect(messageOf([1, 2], containInOrder([2, 1]))).toContain('it comes earlier, at [0]')
})

it('says that the class differs, of two kinds of Map', () => {
  class Observed {
    [Symbol.toStringTag] = 'Map';
    *[Symbol.iterator]() {}
  }
  expect(factsOf(new Observed(), equal(new Map())).But).toBe('expected an instance of Map, got an instance of Observed')
})

it("shows where a probe's error was thrown", async () => {
  const error = Object.assign(new Error('down'), { stack: 'Error: down\n    at connect (/app/db.js:3:9)' })
  const message = await rejectionOf(expect(throwing(error)).toEventually(1, { timeout: 0 }))
  expect(message).toMatch(/From: +.*db\.js:3:9/)
})
