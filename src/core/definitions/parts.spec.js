import * as nimble from 'nimble-matchers'
import { mocks } from '#runner'
import {
  asyncVerdicts,
  badArguments,
  differencesOf,
  factsOf,
  INVALID,
  MATCH,
  MISMATCH,
  nest,
  revoked,
  statusOf,
  verdicts,
} from '#support'

const { allParts, allPass, anyPart, arg, beGreaterThan, conformTo, defineMatcher, evaluate } = nimble
const { haveProperties, invalid, mismatch, not, part, phrase, print } = nimble

const unnamed = (match) => defineMatcher({ match, message: 'be fine' })()
const named = (match) => defineMatcher({ name: 'beFine', match, message: 'be fine' })()

const haveLine = defineMatcher({
  name: 'haveLine',
  args: [String, arg.condition],
  prerequisite: conformTo({ lines: Array }),
  match(order, sku, condition) {
    const index = order.lines.findIndex((line) => line.sku === sku)
    return index < 0 ? mismatch('it has no such line') : part(['lines', index], order.lines[index], condition)
  },
  message: (sku, condition) => `have a ${print(sku)} line, which is to ${phrase(condition)}`,
})
const order = { lines: [{ sku: 'tea' }, { sku: 'jam', qty: 3 }] }

it('leads each difference with the path of its part', () => {
  const matcher = haveLine('jam', haveProperties({ qty: 2 }))
  expect(differencesOf([order], allPass(matcher))).toEqual(['0.lines.1.qty: expected 2, got 3'])
  expect(factsOf(order, matcher).Expected).toBe("to have a 'jam' line, which is to have the properties { qty: 2 }")
})

it('reports every fault of allParts', () => {
  const matcher = named((p) => allParts([part('x', p.x, 1), true, false, mismatch('odd'), evaluate(p, { x: 9 })]))
  expect(differencesOf({ x: 8 }, matcher)).toEqual([
    'x: expected 1, got 8',
    ': answer 3 of 5 is false',
    ': odd',
    'x: expected 9, got 8',
  ])
})

describe.each([
  [[], MATCH, MISMATCH],
  [[MATCH, MATCH], MATCH, MATCH],
  [[MATCH, MISMATCH], MISMATCH, MATCH],
  [[INVALID, MATCH], INVALID, MATCH],
  [[INVALID, MISMATCH], MISMATCH, INVALID],
  [[MISMATCH, MISMATCH], MISMATCH, MISMATCH],
])('the answers %j', (statuses, all, any) => {
  const partWith = (status) => part([], { [MATCH]: 2, [MISMATCH]: 0, [INVALID]: 'a' }[status], beGreaterThan(1))
  it('combine in three verdicts', () => {
    const combined = [allParts, anyPart].map((combine) =>
      statusOf(
        1,
        named(() => combine(statuses.map(partWith))),
      ),
    )
    expect(combined).toEqual([all, any])
  })
})

it('judges no part after the first match of anyPart', () => {
  const late = mocks.fn()
  expect([
    statusOf(
      1,
      named((n) => anyPart([part([], n, 1), part([], n, late)])),
    ),
    late.mock.calls,
  ]).toEqual([MATCH, []])
})

it('follows a recursive matcher through 900 parts', () => {
  const beList = defineMatcher({ match: (link) => link === 'end' || part('next', link.next, beList()), message: 'end' })
  expect(
    statusOf(
      nest(900, (next) => ({ next }), 'end'),
      beList(),
    ),
  ).toBe(MATCH)
})

describe('a dropped answer', () => {
  const point = { x: 9, y: 2 }
  const both = (p) => evaluate(p.x, 1) && evaluate(p.y, 2)
  const small = (n) => (n > 5 || mismatch('small')) && n < 9
  const parts = (p) => part('x', p.x, 1) && part('y', p.y, 2)
  const kept = mismatch('made once')

  verdicts([
    ['two evaluations', point, named(both), INVALID, 'allParts'],
    ['evaluations in every()', [5, 6], named((list) => list.every((n) => evaluate(n, 1))), INVALID, 'allParts'],
    ['a mismatch', 1, named(small), INVALID, 'allParts'],
    ['an invalid', 1, named(() => invalid('odd') && true), INVALID, 'allParts'],
    ['a part', point, named(parts), INVALID, 'allParts'],
    ['a part, with no name', point, unnamed(parts), INVALID, 'allParts'],
    ['a part in a predicate', point, parts, INVALID, 'the predicate made an answer'],
    ['a combination', 1, unnamed(() => allParts([false]) && true), INVALID, 'allParts'],
    ['one that is left out of allParts', point, named((p) => part('x', p.x, 1) && allParts([true])), INVALID],
    ['evaluations, with no name', point, unnamed(both), MATCH],
    ['a mismatch, with no name', 1, unnamed(small), MATCH],
    ['evaluations that match', { x: 1, y: 2 }, named(both), MATCH],
    [
      'evaluations of which one was read',
      [5, 6],
      named((list) => list.map((n) => evaluate(n, 1)).some((e) => e.status === MISMATCH)),
      MATCH,
    ],
    ['the answers of a nested matcher', [1], named((list) => evaluate(list, allPass(unnamed(small)))), MATCH],
    [
      'a message that was read',
      [1, 2],
      named((list) => evaluate(new Set(list), new Set([3, 4])).message !== ''),
      MATCH,
    ],
    ['a verdict that was made beforehand', 1, named((n) => n > 0 || kept), MATCH],
  ])
})

const endless = unnamed((actual) => evaluate(actual, endless).status === MATCH)
const endlessInRunner = unnamed((actual) => endlessInRunner.asymmetricMatch(actual))
const deep = () => nest(1002, (inner) => [inner], 1)

verdicts([
  ['a list of answers', 1, named((n) => [part([], n, 1)]), INVALID, 'return allParts(…) or anyPart(…)'],
  ['a bare matcher', 1, named(() => beGreaterThan(0)), INVALID, 'return part([], subject, matcher)'],
  ['what is no answer in allParts', 1, named(() => allParts([true, 1])), INVALID, 'returned 1 instead of'],
  ['a part with no condition', 1, named((n) => part([], n, undefined)), INVALID, 'part: expected a condition'],
  ['an endless recursion that reads a status', 1, not(endless), INVALID, 'Limit of 1,000 levels'],
  ['an endless recursion through asymmetricMatch', 1, not(endlessInRunner), INVALID, 'Limit of 1,000 levels'],
  [
    'a limit that is taken for a verdict',
    deep(),
    not(unnamed((list) => evaluate(list, deep()).status === MATCH)),
    INVALID,
    'Limit of',
  ],
])

it('words any condition, and prints any value within bounds', () => {
  expect([beGreaterThan(2), { a: 1 }, /a/, Number.isInteger].map((condition) => phrase(condition))).toEqual([
    'be greater than 2',
    'equal { a: 1 }',
    'match /a/',
    'satisfy isInteger',
  ])
  expect([beGreaterThan(2), 'a\n'].map(print)).toEqual(['beGreaterThan(2)', "'a\\n'"])
  for (const value of [revoked(), 'a'.repeat(100_000), deep()]) expect(print(value).length).toBeLessThan(400)
})

badArguments([
  [() => part({}, 1, 1), 'part: expected a key or a list of keys'],
  [() => part('a', 1), 'part: an argument is missing'],
  [() => allParts(true), 'allParts: expected a list of answers'],
  [() => anyPart(true, false), 'anyPart: there are too many arguments'],
  [() => phrase(undefined), 'phrase: expected a condition'],
])

it('refuses a reason whose lines are not all text', () =>
  expect(() => mismatch(['a', 1])).toThrow('the reason must be a string'))

describe('a part that matches', () => {
  const negated = (subject, matcher) => factsOf(subject, not(matcher)).But
  const mean = (condition) => named((list) => part([], (list[0] + list[1]) / 2, condition, 'its mean'))

  it('shows its path and its value under .not', () => {
    expect(negated(order, haveLine('jam', { sku: 'jam', qty: 3 }))).toBe(".lines[1] is { sku: 'jam', qty: 3 }")
    const both = named((p) => allParts([part('x', p.x, 1), true, anyPart([false, part('y', p.y, 2)])]))
    expect(negated({ x: 1, y: 2 }, both)).toBe('.x is 1\n.y is 2')
  })

  it('goes by its label where it is no member, which adds nothing to the path', () => {
    expect(negated([1, 3], mean(2))).toBe('its mean is 2')
    expect(differencesOf([1, 3], mean(5))).toEqual([': its mean: expected 5, got 2'])
  })

  badArguments([[() => part([], 1, 1, 2), 'part: expected a string']])
})

describe('promised parts', () => {
  const slow = (match) => nimble.defineAsyncMatcher({ name: 'beFine', match, message: 'be fine' })()
  const ones = (combine) => slow((list) => combine(list.map(async (item, index) => part(index, item, 1))))

  asyncVerdicts([
    ['that all match', () => [1, 1], ones(allParts), MATCH],
    ['of which one does not', () => [1, 2], ones(allParts), MISMATCH, '[1]: expected 1, got 2'],
    ['of which one matches', () => [2, 1], ones(anyPart), MATCH],
    [
      'of which one is dropped',
      () => [1],
      slow(() => allParts([(async () => part([], 2, 1) && true)()])),
      INVALID,
      'did not return it',
    ],
    [
      'in a matcher that has to answer at once',
      () => [1],
      named((list) => allParts(list.map(async (item) => part([], item, 1)))),
      INVALID,
      'defineAsyncMatcher',
    ],
  ])
})

describe("a named definition's prerequisite", () => {
  const guarded = (prerequisite) =>
    defineMatcher({ name: 'beFine', prerequisite, match: () => true, message: 'be fine' })()
  const madeEarly = (p) => {
    const refusal = invalid('odd')
    return p.y === 2 || refusal
  }

  verdicts([
    [
      'that drops a failed evaluation',
      { x: 0, y: 2 },
      guarded((p) => evaluate(p.x, 1) && evaluate(p.y, 2)),
      INVALID,
      'the prerequisite made an answer',
    ],
    ['that reads it', { x: 0 }, guarded((p) => evaluate(p.x, 1).status === MISMATCH), MATCH],
    ['that makes a refusal ahead of need', { y: 2 }, guarded(madeEarly), MATCH],
  ])
})
