import {
  allPass,
  beGreaterThan,
  beKindOf,
  conformTo,
  defineMatcher,
  evaluate,
  haveProperties,
  invalid,
  matched,
  mismatch,
  not,
  satisfy,
} from 'nimble-matchers'
import { mocks } from '#runner'
import {
  badArguments,
  Dog,
  factsIn,
  factsOf,
  failureOf,
  INVALID,
  MATCH,
  MISMATCH,
  messageOf,
  statusOf,
  throwing,
  verdicts,
} from '#support'

const beOnHost = defineMatcher({
  prerequisite: (actual) => actual instanceof URL,
  match: (actual, host) => actual.host === host || mismatch(`its host is ${actual.host}`),
  message: (host) => `be on ${host}`,
})
const link = new URL('https://a.test/')
const made = (parts) => defineMatcher({ match: () => true, message: 'be fine', ...parts })()
const boom = throwing(new Error('boom'))

verdicts([
  ['a match', link, beOnHost('a.test'), MATCH],
  ['a failed prerequisite', 'https://a.test/', beOnHost('a.test'), INVALID, 'prerequisite'],
  ['nil, with no prerequisite', null, made({ prerequisite: undefined }), INVALID],
  ['nil that the prerequisite admits', null, made({ prerequisite: () => true }), MATCH],
  ['a prerequisite with a reason', 1, made({ prerequisite: () => invalid('too odd') }), INVALID, 'too odd'],
  ['a prerequisite that gives a mismatch', 1, made({ prerequisite: () => mismatch('no') }), INVALID],
  ['a prerequisite that is only truthy', 1, made({ prerequisite: () => 1 }), INVALID],
  ['a prerequisite that throws', 1, made({ prerequisite: boom }), INVALID, 'the prerequisite threw'],
  [
    'a prerequisite that reads the arguments',
    1,
    defineMatcher({ prerequisite: (_, ok) => ok, match: () => true, message: 'a' })(true),
    MATCH,
  ],
  ['false', 1, made({ match: () => false }), MISMATCH],
  ['invalid()', 1, made({ match: () => invalid('no idea') }), INVALID, 'no idea'],
  ['no answer', 1, made({ match: () => {} }), INVALID, 'returned undefined'],
  ["a runner's kind of result", 1, made({ match: () => ({ pass: true }) }), INVALID],
  ['an async match', 1, made({ match: async () => true }), INVALID],
  ['a match that throws', 1, made({ match: boom }), INVALID, 'the match function threw'],
  ['an evaluation that matches', 1, made({ match: (actual) => evaluate(actual, 1) }), MATCH],
  [
    'an evaluation with a path',
    { a: 1 },
    made({ match: (actual) => evaluate(actual, { a: 2 }) }),
    MISMATCH,
    '.a: expected 2, got 1',
  ],
  ['an invalid evaluation', 'a', made({ match: (actual) => evaluate(actual, beGreaterThan(1)) }), INVALID],
  ['a message that throws', 1, made({ match: () => false, message: boom }), MISMATCH, 'boom'],
  ['a failureMessage that throws', 1, made({ match: () => false, failureMessage: boom }), MISMATCH, 'boom'],
])

it('words the plain, negated and nested failure from one phrase', () => {
  expect(factsOf(link, beOnHost('b.test'))).toMatchObject({ Expected: 'to be on b.test', But: 'its host is a.test' })
  expect(failureOf(() => expect(link).not.toMeet(beOnHost('a.test')))).toContain('not to be on a.test')
  expect(messageOf({ links: [link] }, haveProperties({ links: allPass(beOnHost('b.test')) }))).toContain(
    ".links[0]: expected to be on b.test, got URL('https://a.test/'): its host is a.test",
  )
})

it("lets the author's wording replace that of a mismatch, but not of an invalid verdict", () => {
  const beOne = made({
    match: (actual) => actual === 1,
    failureMessage: (actual) => `${actual} is not one`,
    negatedFailureMessage: (actual) => `${actual} is one`,
  })
  expect(messageOf(2, beOne)).toBe('2 is not one')
  expect(messageOf([2], allPass(beOne))).toContain('[0]: 2 is not one')
  expect(failureOf(() => expect(1).not.toMeet(beOne))).toMatch(/\n1 is one$/)
  expect(messageOf(1, not(beOne))).toContain('1 is one')
  expect(factsOf(null, beOne)).toHaveProperty('Invalid')
})

it('runs no wording while the assertion passes', () => {
  const wording = mocks.fn()
  const inner = made({
    match: (actual) => actual === 1,
    message: wording,
    failureMessage: wording,
    negatedFailureMessage: wording,
  })
  const outer = made({ match: (actual) => evaluate(actual, inner) })
  expect(1).toMeet(outer)
  expect(2).not.toMeet(outer)
  expect([2, 1]).toContainElementSatisfying(inner)
  expect([2, 1]).toContainExactlyInAnyOrder([inner, 2])
  expect(wording).not.toHaveBeenCalled()
})

it('stops a matcher that calls itself for ever', () => {
  const loop = made({ match: (actual) => evaluate(actual, loop.or(loop)) })
  expect(statusOf(1, loop)).toBe(INVALID)
  expect(statusOf(1, 1)).toBe(MATCH)
})

badArguments([
  [() => defineMatcher(), 'an object with match and message'],
  [() => made({ match: true }), 'a function as match'],
  [() => made({ message: '' }), 'a verb phrase'],
  [() => made({ message: 1 }), 'as message, got 1'],
  [() => made({ prerequisite: true }), 'a function as prerequisite'],
  [() => made({ prerequisite: beKindOf }), 'beKindOf was left uncalled'],
  [() => made({ name: '' }), 'a word as name'],
  [() => made({ prereq: () => true }), "unknown option 'prereq'"],
  [() => allPass(beOnHost), 'left uncalled'],
  [() => mismatch(1), 'the reason must be a string'],
])

it('gives a verdict its status and reason as data', () => {
  expect([{ ...mismatch() }, { ...invalid('odd') }]).toEqual([
    { status: 'mismatch', reason: '' },
    { status: 'invalid', reason: 'odd' },
  ])
})

describe('a reason', () => {
  it('may be a list of lines, each of which stays one line', () => {
    const matcher = made({ match: () => mismatch(['first', 'a\nb', 'at home']) })
    expect(factsOf(1, matcher).But).toBe('first\na\\nb\n| at home')
  })

  it('may be a function, which is called only when it is shown', () => {
    const reason = mocks.fn(() => ['too', 'small'])
    const matcher = made({ match: () => mismatch(reason) })
    expect(1).not.toMeet(matcher)
    expect(reason).not.toHaveBeenCalled()
    expect([factsOf(1, matcher).But, invalid(reason).reason]).toEqual(['too\nsmall', 'too\nsmall'])
  })

  it('keeps the verdict if its function throws, and counts the lines that do not fit', () => {
    expect(evaluate(1, made({ match: () => mismatch(boom) }))).toMatchObject({
      status: MISMATCH,
      message: expect.stringContaining('boom'),
    })
    expect(mismatch(Array(100_000).fill('line')).reason).toMatch(/\n… 99,950 more lines$/)
  })
})

describe('a matcher as the prerequisite', () => {
  const order = made({ prerequisite: conformTo({ id: Number }) })

  verdicts([
    ['a subject that meets it', { id: 1 }, order, MATCH],
    [
      'one that does not',
      { id: '1' },
      order,
      INVALID,
      'its prerequisite is to conform to { id: Number }: .id: expected to be a kind of Number',
    ],
    ['one that it cannot judge', null, order, INVALID, 'null and undefined cannot be judged'],
    ['a class', 'a', made({ prerequisite: beKindOf(Date) }), INVALID, 'is to be a kind of Date: it is a string'],
    ['a type guard', 1, made({ prerequisite: satisfy(Array.isArray, 'be a list') }), INVALID, 'is to be a list: got 1'],
    ["the runner's", 1, made({ prerequisite: expect.any(String) }), INVALID, 'Any<String>'],
    ['a Date of another realm', structuredClone(new Date(0)), made({ prerequisite: beKindOf(Date) }), MATCH],
  ])

  it('keeps match from running', () => {
    const match = mocks.fn(() => true)
    expect([statusOf(1, made({ prerequisite: beKindOf(Dog), match })), match.mock.calls]).toEqual([INVALID, []])
  })
})

it('prints as a call if it has a name, and as its phrase if not', () => {
  const parts = { match: () => true, message: (n) => `be near ${n}` }
  expect(String(defineMatcher({ name: 'beNear', ...parts })(1, beGreaterThan(2)))).toBe('beNear(1, beGreaterThan(2))')
  expect(String(defineMatcher(parts)(1))).toBe('Matcher<be near 1>')
})

describe('matched', () => {
  const found = made({ match: () => matched(() => ['it is', 'on the list']) })

  it('gives its reason under .not, and inside not', () => {
    expect(factsIn(failureOf(() => expect(1).not.toMeet(found))).But).toBe('it is\non the list')
    expect(factsOf(1, not(found)).But).toBe('it is\non the list')
  })

  verdicts([
    ['as the answer of match', 1, found, MATCH],
    ['as a prerequisite', 1, made({ prerequisite: () => matched('fine') }), MATCH],
    ['from a predicate', 1, () => matched('fine'), MATCH],
    ['left of &&', 1, made({ name: 'beOdd', match: () => matched('fine') && mismatch('even') }), MISMATCH, 'even'],
  ])

  badArguments([[() => matched(), 'matched: the reason must be a string']])
})

describe('prepare', () => {
  const prepare = mocks.fn((low, high) => {
    if (low > high) throw new RangeError('the ends are swapped')
    return [high - low]
  })
  const haveWidth = defineMatcher({
    name: 'haveWidth',
    args: [Number, Number],
    prepare,
    prerequisite: (_actual, width) => width === 3,
    match: (actual, width) => actual === width,
    message: (width) => `be ${width} wide`,
  })

  it('runs once, and gives the other parts their arguments', () => {
    prepare.mockClear()
    const matcher = haveWidth(2, 5)
    expect([statusOf(3, matcher), factsOf(4, matcher).Expected]).toEqual([MATCH, 'to be 3 wide'])
    expect([String(matcher), prepare.mock.calls]).toEqual(['haveWidth(2, 5)', [[2, 5]]])
  })

  badArguments([
    [() => haveWidth(5, 2), 'haveWidth: the ends are swapped'],
    [() => haveWidth('5', 2), 'haveWidth: expected a kind of Number'],
    [() => made({ prepare: () => 1 }), 'expected prepare to return a list of arguments, got 1'],
    [() => made({ prepare: [] }), 'a function as prepare'],
  ])
})
