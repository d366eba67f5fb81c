import {
  allPass,
  anything,
  beNil,
  containExactlyInAnyOrder,
  defineMatcher,
  describedAs,
  equal,
  matchDeeply,
  mismatch,
  satisfy,
  satisfyAnyOf,
  throwError,
} from 'nimble-matchers'
import {
  cyclic,
  Dog,
  endless,
  Fish,
  factsOf,
  failureOf,
  messageOf,
  nest,
  revoked,
  throwing,
  withBadGetter,
} from '#support'

describe('the layout', () => {
  it('of a mismatch', () => {
    expect(failureOf(() => expect(new Fish()).toBeKindOf(Dog))).toBe(`expect(received).toBeKindOf(expected)

Expected: to be a kind of Dog
Received: Fish { name: 'Nemo' }
But:      it is an instance of Fish, which extends Animal`)
  })

  it('of an invalid verdict', () => {
    expect(failureOf(() => expect(undefined).not.toStartWith('a'))).toBe(`expect(received).not.toStartWith(expected)

Expected: not to start with 'a'
Received: undefined
Invalid:  only a string or a sequence has a start, so this fails with or without .not`)
  })

  it('of a label and several differences', () => {
    expect(failureOf(() => expect([1, 2]).toMeet(allPass(0), 'the scores'))).toBe(`the scores
expect(received).toMeet(expected)

Expected: to have every item pass
But:      [0]: expected 0, got 1
          [1]: expected 0, got 2`)
  })
})

describe('a value', () => {
  it.each([
    [-0, '-0'],
    [1n, '1n'],
    ["it's\n", "'it\\'s\\n'"],
    [{ 'a b': [1], [Symbol('s')]: null }, "{ 'a b': [1], [Symbol(s)]: null }"],
    [new Map([[1, new Set([2])]]), 'Map {1 => Set {2}}'],
    [new Uint8Array([1]), 'Uint8Array [1]'],
    [new Date(0), '1970-01-01T00:00:00.000Z'],
    [Object.assign(new TypeError('no', { cause: 1 }), { code: 2 }), "TypeError('no') { code: 2, cause: 1 }"],
    [Promise.resolve(), '[Promise]'],
    [{ toJSON: undefined, a: cyclic() }, '{ toJSON: undefined, a: { self: [Circular] } }'],
    [withBadGetter('a', { b: 1 }), '{ b: 1, a: [threw Error: bad getter] }'],
  ])('prints: %#', (value, text) => expect(factsOf(value, beNil()).Received).toBe(text))

  it('is not used up by printing', () => {
    const counter = endless()
    expect(factsOf(counter, beNil()).Received).toMatch(/^Generator/)
    expect(counter.next().value).toBe(0)
  })

  it('prints though it is revoked', () => expect(factsOf([revoked()], beNil()).Received).toContain('revoked'))
})

const EVIL = '\u001b[2Jred\r\n    at fake (file.js:1:1)\u202e%s'
const huge = EVIL.repeat(300)
const wide = (text) => Object.fromEntries(Array.from({ length: 300 }, (_, index) => [`${text}${index}`, text]))
const custom = (parts) => defineMatcher({ match: () => false, message: 'a', ...parts })()

describe.each([
  ['short', EVIL],
  ['huge', huge],
])("a user's %s text", (_size, text) => {
  it.each([
    ['a subject', () => expect(text).toBeNil()],
    ['a key', () => expect({ [text]: 1 }).toMatchDeeply({ [text]: 2 })],
    ['a symbol', () => expect(Symbol(text)).toBeNil()],
    ['a class name', () => expect(new { [text]: class {} }[text]()).toBeKindOf(Dog)],
    ['a function name', () => expect(1).toMeet({ [text]: () => false }[text])],
    ['a label', () => expect(1).toMeet(2, text)],
    ['a description', () => expect(1).toMeet(describedAs(text, 2))],
    ['a reason', () => expect(1).toMeet(satisfy(() => mismatch(text)))],
    ['a message', () => expect(1).toMeet(custom({ message: text }))],
    ['a failureMessage', () => expect(1).toMeet(custom({ failureMessage: () => text }))],
    ['an error', () => expect(throwing(new Error(text))).toMeet(throwError(Dog))],
    ["an inspector's error", () => expect({ a: 1 }).toBeCase('a', 1, throwing(new Error(text)))],
    ['a bad argument', () => expect(1).toBeKindOf(text)],
    ['many members', () => expect(wide(text)).toMeet(matchDeeply(wide(`${text}!`)))],
    [
      'many items',
      () => expect(Object.keys(wide(text))).toMeet(containExactlyInAnyOrder(Object.keys(wide(`!${text}`)))),
    ],
    ['many alternatives', () => expect(text).toMeet(satisfyAnyOf(...Object.keys(wide(text))))],
  ])('stays short, escaped text in %s', (_place, assertion) => {
    expect.hasAssertions()
    try {
      assertion()
    } catch ({ message }) {
      expect(message.length).toBeLessThan(4000)
      expect(message.split('\n').length).toBeLessThan(60)
      expect(message).not.toMatch(/^\s*at /m)
      for (const raw of ['\u001b[2J', '\r', '\u202e']) expect(message).not.toContain(raw)
      return
    }
    throw new Error('the assertion passed')
  })
})

it('says how many differences it left out', () => {
  const message = messageOf(Array(20_000).fill(1), allPass(0))
  const [, omitted] = /… and ([\d,]+) more differences/.exec(message)
  expect(message.match(/expected 0/g).length + Number(omitted.replace(',', ''))).toBe(20_000)
})

it('shortens a long path', () => {
  const deep = (leaf) => nest(500, (branch) => ({ branch }), { leaf })
  expect(messageOf(deep(1), equal(deep(2)))).toMatch(/\.branch …485 more levels… (\.branch)+\.leaf: expected 2, got 1/)
})

it('prints matchers that are nested deeply or that branch', () => {
  expect(messageOf(1, nest(40, (half) => satisfyAnyOf(half, half), anything()).and(2)).length).toBeLessThan(4000)
})
