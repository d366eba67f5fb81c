import { beUnique } from 'nimble-matchers'
import { differencesOf, Fare, INVALID, MATCH, MISMATCH, Pin, verdicts } from '#support'

verdicts([
  ['unlike items', [1, '1', [1], { a: 1 }, new Fare(1), new Fare(2)], beUnique(), MATCH],
  ['nothing', new Set(), beUnique(), MATCH],
  ['equal records', [{ a: 1 }, 0, { a: 1, b: undefined }], beUnique(), MISMATCH, '{ a: 1 } is at [0], [2]'],
  ['equal in one direction', [new Error('a', { cause: 1 }), new Error('a')], beUnique(), MISMATCH],
  ['equal in the other', [new Error('a'), new Error('a', { cause: 1 })], beUnique(), MISMATCH],
  [
    'by a key',
    [
      { id: 1, a: 1 },
      { id: 1, a: 2 },
    ],
    beUnique({ by: 'id' }),
    MISMATCH,
    '1 is at [0], [1]',
  ],
  ['by a key that is missing', [{ id: 1 }, { id: 2 }], beUnique({ by: 'di' }), INVALID],
  ['items that cannot be told apart', [new Pin(1), new Pin(2)], beUnique(), INVALID, 'private'],
  ['a duplicate beside those', [new Pin(1), new Pin(2), 1, 1], beUnique(), MISMATCH],
  ['a string', 'ab', beUnique(), INVALID],
])

it('names each duplicate once', () =>
  expect(differencesOf(['a', 'b', 'a', 'b', 'a'], beUnique())).toEqual([
    ": 'a' is at [0], [2], [4]",
    ": 'b' is at [1], [3]",
  ]))

it('copes with one value many times over', () =>
  expect(differencesOf(Array(20_000).fill(0), beUnique())).toEqual([
    ': 0 is at [0], [1], [2], [3], [4], … 19,995 more',
  ]))
