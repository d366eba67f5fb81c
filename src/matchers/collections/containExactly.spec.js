import { containExactly, startWith } from 'nimble-matchers'
import { INVALID, MATCH, MISMATCH, once, verdicts } from '#support'

verdicts([
  ['those items', once(1, 'ab'), containExactly(new Set([1, startWith('a')])), MATCH],
  ['none', new Map(), containExactly([]), MATCH],
  ['another order', [1, 2], containExactly([2, 1]), MISMATCH, '[0]: expected 2, got 1'],
  ['one more', [1, 2], containExactly([1]), MISMATCH, '[1]: not expected, got 2'],
  ['one fewer', [1], containExactly([1, undefined]), MISMATCH, '[1]: missing'],
  ['an item with more members', [{ a: 1, b: 2 }], containExactly([{ a: 1 }]), MISMATCH],
  ['an invalid item', [1], containExactly([startWith('a')]), INVALID],
  ['a string', 'a', containExactly(['a']), INVALID],
])
