import { allPass, beIn, startWith } from 'nimble-matchers'
import { badArguments, INVALID, MATCH, MISMATCH, once, statusOf, verdicts } from '#support'

verdicts([
  ['an equal item', { a: 1 }, beIn([1, { a: 1 }]), MATCH],
  ['nil', null, beIn(new Set([null])), MATCH],
  ['an item of a generator', 2, beIn(once(1, 2)), MATCH],
  ['a match after an invalid one', 1, beIn([startWith('a'), 1]), MATCH],
  ['no item', 3, beIn([1, 2]), MISMATCH, 'to be one of [1, 2]'],
  ['an empty list', 3, beIn([]), MISMATCH],
  ['an invalid one and no match', 1, beIn([startWith('a'), 2]), INVALID],
])

it('does not change when the list does', () => {
  const items = [1]
  const matcher = beIn(items)
  items.push(2)
  expect(statusOf(2, matcher)).toBe(MISMATCH)
})

badArguments([[() => beIn('abc'), 'which is no string']])

it('does not take undefined for an item of a long list', () => {
  const list = Array.from({ length: 10 }, (_, id) => ({ id }))
  expect(statusOf([...list, undefined], allPass(beIn(list)))).toBe(MISMATCH)
})
