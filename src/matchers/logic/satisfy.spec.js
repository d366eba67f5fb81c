import { anything, evaluate, satisfy } from 'nimble-matchers'
import { badArguments, INVALID, MATCH, MISMATCH, verdicts } from '#support'

const isEven = (number) => number % 2 === 0

verdicts([
  ['nil', null, satisfy((value) => value === null), MATCH],
  ['a named predicate', 1, satisfy(isEven, undefined), MISMATCH, 'to satisfy isEven'],
  ['a description', 1, satisfy(isEven, 'be even'), MISMATCH, 'to be even'],
  ['an evaluation', [1], satisfy((value) => evaluate(value, [2])), MISMATCH, '[0]: expected 2, got 1'],
  ['an async predicate', 1, satisfy(async () => false), INVALID, 'returned a promise'],
  ['a predicate that rejects', 1, satisfy(() => Promise.reject(new Error('late'))), INVALID],
  ['no answer', 1, satisfy(() => {}), INVALID],
  ['a forged verdict', 1, satisfy(() => ({ status: 'match' })), INVALID],
  ['a matcher that is not applied', 1, satisfy(() => anything()), INVALID, 'instead of applying it'],
])

badArguments([
  [() => satisfy(true), 'expected a function'],
  [() => satisfy(isEven, ' '), 'expected a description'],
])

badArguments([
  [() => satisfy(class {}), 'to check for a class, use beKindOf'],
  [() => satisfy(() => true, 1), 'expected a description, got 1'],
])
