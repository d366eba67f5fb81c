import { anything, haveMaxValueOf, haveMinValueOf } from 'nimble-matchers'
import { INVALID, MATCH, MISMATCH, verdicts } from '#support'

verdicts([
  ['the least number', [10, 9, 11n], haveMinValueOf(9), MATCH],
  ['the greatest string', new Set(['a', 'c', 'b']), haveMaxValueOf('c'), MATCH],
  ['the greatest Date', [new Date(2), new Date(1)], haveMaxValueOf(new Date(2)), MATCH],
  ['the first of two least', [1, 1n], haveMinValueOf(1), MATCH],
  ['the first of two greatest', [1, 1n], haveMaxValueOf(1), MATCH],
  ['another least item', [2, 1], haveMinValueOf(2), MISMATCH, '[1]: the least item: expected 2, got 1'],
  ['nothing', [], haveMaxValueOf(anything()), MISMATCH, 'it is empty'],
  [
    'mixed kinds',
    [1, '2'],
    haveMinValueOf(1),
    INVALID,
    "[1]: expected to have a place in the order, got '2', which cannot be judged: '2' cannot be ordered against 1",
  ],
  ['NaN', [1, NaN], haveMaxValueOf(1), INVALID],
  ['objects', [{}], haveMaxValueOf({}), INVALID],
])
