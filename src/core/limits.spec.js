import * as nimble from 'nimble-matchers'
import { failureOf, INVALID, MATCH, MISMATCH, nest, statusOf } from '#support'

const { beCloseTo, containExactlyInAnyOrder, defineMatcher, equal, evaluate, haveProperties, matchDeeply } = nimble

function expectLimit(subject, matcher) {
  const { status, message } = evaluate(subject, matcher)
  expect([status, message.split('\n')[0]]).toEqual([INVALID, 'Limit of 1,000 levels of nesting exceeded'])
}

/** Judges a value of that depth against its like, and then against one whose leaf differs. */
function expectRightVerdicts(subjectWith, matcher) {
  const results = [1, 2].map((leaf) => evaluate(subjectWith(leaf), matcher))
  expect(results.map(({ status }) => status)).toEqual([MATCH, MISMATCH])
  expect(results[1].message).not.toMatch(/call stack/)
}

describe.each([
  ['arrays', (inner) => [inner], [equal, matchDeeply, beCloseTo]],
  ['objects', (a) => ({ a }), [equal, matchDeeply, beCloseTo, haveProperties]],
  ['Maps', (inner) => new Map([['a', inner]]), [equal]],
  ['Sets', (inner) => new Set([inner]), [equal]],
  ['Sets of several items', (inner) => new Set([0, inner]), [equal, containExactlyInAnyOrder]],
  ['errors', (cause) => new Error('a', { cause }), [equal]],
])('data in %s', (_title, wrap, makers) => {
  it('is judged at 1,000 levels', () => {
    for (const make of makers) expectRightVerdicts((leaf) => nest(1000, wrap, leaf), make(nest(1000, wrap, 1)))
  })

  it('is invalid past them', () => {
    for (const make of makers)
      for (const depth of [1002, 20_000]) expectLimit(nest(depth, wrap, 1), make(nest(depth, wrap, 1)))
  })
})

const same = (value) => value
const inArray = (value) => [value]
const delegating = defineMatcher({ match: (actual, inner) => evaluate(actual, inner), message: 'delegate' })

describe.each([
  ['allPass', nimble.allPass, inArray],
  ['contain', nimble.contain, inArray],
  ['startWith', nimble.startWith, inArray],
  ['containExactly', (inner) => nimble.containExactly([inner]), inArray],
  ['containInOrder', (inner) => nimble.containInOrder([inner]), inArray],
  ['containOnly', (inner) => nimble.containOnly([inner]), inArray],
  ['containExactlyInAnyOrder', (inner) => containExactlyInAnyOrder([inner]), inArray],
  ['equal', (inner) => equal([inner]), inArray],
  ['haveProperties', (a) => haveProperties({ a }), (a) => ({ a })],
  ['haveEntry', (inner) => nimble.haveEntry('a', inner), (a) => ({ a })],
  ['conformTo', (a) => nimble.conformTo({ a }), (a) => ({ a })],
  ['beIn', (inner) => nimble.beIn([inner]), same],
  ['satisfyAllOf', nimble.satisfyAllOf, same],
  ['bePresent', nimble.bePresent, same],
  ['describedAs', (inner) => nimble.describedAs('be fine', inner), same],
  ['map', (inner) => nimble.map(same, inner), same],
  ["a user's matcher", delegating, same],
])('%s nested in itself', (_name, wrapMatcher, wrapSubject) => {
  it('is judged at 1,000 levels', () =>
    expectRightVerdicts((leaf) => nest(1000, wrapSubject, leaf), nest(1000, wrapMatcher, 1)))

  it('is invalid past them', () => expectLimit(nest(3000, wrapSubject, 1), nest(3000, wrapMatcher, 1)))
})

it('opens the failure of a method with the limit, in both polarities', () => {
  const deep = () => nest(1001, inArray, 1)
  for (const assertion of [expect(deep()), expect(deep()).not]) {
    expect(failureOf(() => assertion.toMeet(deep(), 'a label'))).toMatch(/^Limit of 1,000 levels/)
  }
})

it('stays far from the end of the stack, where V8 may abort the process', () => {
  const frames = []
  const countFrames = () => {
    const { stackTraceLimit } = Error
    Error.stackTraceLimit = Number.POSITIVE_INFINITY
    frames.push(new Error().stack.split('\n').length)
    Error.stackTraceLimit = stackTraceLimit
    return true
  }
  const matcher = nest(300, (inner) => nimble.satisfyAllOf(inner), countFrames)
  expect(evaluate(1, matcher).status).toBe(MATCH)
  expect(Math.max(...frames)).toBeLessThan(600)
})

it('has room for deep data under a whole stage of the heaviest matcher', () => {
  const matcher = nest(30, (inner) => containExactlyInAnyOrder([inner]), equal(nest(965, inArray, 1)))
  expectRightVerdicts((leaf) => nest(995, inArray, leaf), matcher)
})

describe('a long list of linked nodes', () => {
  function linked(last, wrap = (node) => node) {
    const nodes = Array.from({ length: 1500 }, (_, value) => ({ value: value === 1499 ? last : value }))
    for (const [index, node] of nodes.entries())
      Object.assign(node, wrap({ next: nodes[index + 1], prev: nodes[index - 1] }))
    return nodes[0]
  }

  it('is a graph, though its links back come last', () => {
    const statuses = [1, 2, nimble.beGreaterThan(0)].map((last) => statusOf(linked(1), equal(linked(last))))
    expect(statuses).toEqual([MATCH, MISMATCH, MATCH])
  })

  it('is too deep with no links back', () => {
    const forward = ({ next }) => ({ next })
    expect(statusOf(linked(1, forward), equal(linked(1, forward)))).toBe(INVALID)
  })
})

it('reads all of a collection that knows its size, past the limit on items', () => {
  const size = 5_000_001
  const set = { size, [Symbol.toStringTag]: 'Set', [Symbol.iterator]: () => new Uint8Array(size).fill(1, -1).values() }
  expect(statusOf(set, nimble.endWith(0, 1))).toBe(MATCH)
})
