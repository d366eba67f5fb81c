import { beGreaterThan, containOnly, startWith } from 'nimble-matchers'
import { INVALID, MATCH, MISMATCH, verdicts, withBadGetter } from '#support'

const records = Array.from({ length: 100 }, (_, id) => ({ id }))

verdicts([
  ['repeats', [1, 2, 1], containOnly([1, 2, 3]), MATCH],
  ['another item', [1, 4], containOnly([1, 2]), MISMATCH, '[1]: 4 is none of them'],
  ['nothing', [], containOnly([1]), MISMATCH, 'it is empty'],
  ['an invalid item', [1], containOnly([startWith('a')]), INVALID],
  ['many records', records, containOnly(structuredClone(records)), MATCH],
  ['many records and a matcher', [...records, 5], containOnly([...records, beGreaterThan(1)]), MATCH],
  ['many records and another', [...records, { id: -1 }], containOnly(records), MISMATCH, '[100]'],
  ['many records and an unreadable one', [...records, withBadGetter('id')], containOnly(records), INVALID],
])

it('reads each of many plain items a fixed number of times', () => {
  let reads = 0
  const counted = records.map(({ id }) =>
    Object.defineProperty({}, 'id', { enumerable: true, get: () => ++reads && id }),
  )
  expect(containOnly(records).asymmetricMatch(counted)).toBe(true)
  expect(containOnly(records.map(({ id }) => ({ id: -1 - id }))).asymmetricMatch(counted)).toBe(false)
  expect(reads).toBeLessThanOrEqual(3 * records.length)
})
