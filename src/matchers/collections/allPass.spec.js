import { allPass, beEmpty, beGreaterThan, defineProtocol, invalid, mismatch } from 'nimble-matchers'
import { badArguments, Dog, INVALID, MATCH, MISMATCH, pathsOf, throwing, verdicts } from '#support'

verdicts([
  ['every item', new Set([1, 2]), allPass(beGreaterThan(0)), MATCH],
  ['no items', [], allPass(1), MATCH],
  ['a hole', new Array(1), allPass(1), MISMATCH],
  ['a predicate with a reason', [1], allPass(() => mismatch('too small')), MISMATCH, 'too small'],
  ['a predicate that cannot judge', [1], allPass(() => invalid('no idea')), INVALID, 'no idea'],
  ['a predicate that throws', [1], allPass(throwing(new Error('boom'))), INVALID, "the predicate threw Error('boom')"],
  ['a predicate that is only truthy', [1], allPass(() => 1), INVALID, 'returned 1 instead of a boolean'],
  ['an invalid item', [1, 'a'], allPass(beGreaterThan(0)), INVALID],
  ['an invalid item beside a mismatch', ['a', 0], allPass(beGreaterThan(0)), MISMATCH],
  ['a string', 'aa', allPass('a'), INVALID],
])

it('lists the failing indexes, at any depth', () => {
  expect(pathsOf([[1, 0], [1], [0]], allPass(allPass(1)))).toEqual([
    [0, 1],
    [2, 0],
  ])
})

function Legacy() {}
Legacy.prototype.run = () => 1
function LegacyChild() {}
Object.setPrototypeOf(LegacyChild.prototype, Legacy.prototype)

it('calls a plain function, which has a prototype too', () => {
  function isOne(item) {
    return item === 1
  }
  expect(pathsOf([1, 2], allPass(isOne))).toEqual([[1]])
})

badArguments([
  [() => allPass(beEmpty), 'beEmpty was left uncalled'],
  [() => allPass(Dog), 'a matcher, a value or a predicate, got [class Dog]; to check for a class, use beKindOf'],
  [() => allPass(Number), 'got [class Number]'],
  [() => allPass(Legacy), 'got [class Legacy]'],
  [() => allPass(LegacyChild), 'got [class LegacyChild]'],
  [() => allPass(undefined), 'use beNil()'],
  [() => allPass(Promise.resolve()), 'await it first'],
  [() => allPass(defineProtocol('Pet', {})), 'wrap it in conformTo'],
  [() => allPass({ '~standard': {} }), 'protocol or schema'],
])
