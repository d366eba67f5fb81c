import {
  beGreaterThan,
  beInTheRangeOf,
  beLessThanOrEqualTo,
  beSorted,
  haveMaxValueOf,
  haveMinValueOf,
} from 'nimble-matchers'
import { answeringAll, badArguments, INVALID, MATCH, MISMATCH, once, throwing, verdicts, withBadGetter } from '#support'

const ages = (...list) => list.map((age) => ({ age }))

verdicts([
  ['ties', [1, 1, 2n], beSorted(), MATCH],
  ['nothing', [], beSorted(), MATCH],
  ['an iterator', once('a', 'b'), beSorted(), MATCH],
  ['the first pair out of place', [1, 3, 2, 0], beSorted(), MISMATCH, '[2]: 2 belongs before 3 at [1]'],
  ['descending', [new Date(2), new Date(2), new Date(1)], beSorted({ descending: true }), MATCH],
  ['not descending', [1, 2], beSorted({ descending: true }), MISMATCH, 'be sorted, descending'],
  ['by a key', ages(2, 1), beSorted({ by: 'age' }), MISMATCH, "be sorted by 'age'"],
  ['by a function', ['b', 'aa'], beSorted({ by: (text) => text.length }), MATCH],
  [
    'with compare, on what by gives',
    ages('a', 'B'),
    beSorted({ by: 'age', compare: (a, b) => a.localeCompare(b) }),
    MATCH,
  ],
  ['a key that is missing', ages(1, 2), beSorted({ by: 'aeg' }), INVALID, "has no member 'aeg'"],
  ['a key that throws', [withBadGetter('a')], beSorted({ by: 'a' }), INVALID, 'bad getter'],
  ['a function that throws', [1], beSorted({ by: throwing('no') }), INVALID, "threw 'no'"],
  ['an async function', [1], beSorted({ by: async () => 1 }), INVALID, 'promise'],
  ['no common order, after a pair out of place', [2, 1, '3'], beSorted(), INVALID, "'3' cannot be ordered against 1"],
  ['one item with no order', [{}], beSorted(), INVALID],
  ['NaN', [1, NaN], beSorted(), INVALID],
  [
    'a compare that gives a boolean',
    [1, 2],
    beSorted({ compare: (a, b) => a > b }),
    INVALID,
    'returned false instead of a number',
  ],
  ['a compare that throws', [1, 2], beSorted({ compare: throwing('no') }), INVALID],
  ['a string', 'ab', beSorted(), INVALID],
])

badArguments([
  [() => beSorted({ by: {} }), 'a key or a function'],
  [() => beSorted({ desc: true }), "unknown option 'desc'"],
])

describe.each(['cmp', 'comparedTo', 'compareTo', 'static'])('a class that orders itself by %s', (name) => {
  const typeWith = () => {
    class Amount {
      constructor(n) {
        this.n = n
      }
    }
    if (name === 'static') Amount.compare = (left, right) => left.n - right.n
    else
      Amount.prototype[name] = function (other) {
        return this.n - other.n
      }
    return Amount
  }
  const Amount = typeWith()
  const [one, two, three] = [1, 2, 3].map((n) => new Amount(n))
  verdicts([
    ['greater', two, beGreaterThan(one), MATCH],
    ['not greater', one, beGreaterThan(one), MISMATCH],
    ['a tie', new Amount(1), beLessThanOrEqualTo(one), MATCH],
    ['in a range', two, beInTheRangeOf(one, three), MATCH],
    ['at its excluded end', three, beInTheRangeOf(one, three, { excludeEnd: true }), MISMATCH],
    ['the least', [two, one], haveMinValueOf(one), MATCH],
    ['the greatest', [two, three], haveMaxValueOf(two), MISMATCH],
    ['sorted', [one, three, two], beSorted(), MISMATCH],
    ['against a number', 2, beGreaterThan(one), INVALID, 'only a valid Amount'],
    ['against another class', new (typeWith())(2), beGreaterThan(one), INVALID],
    ['its own NaN', new Amount(NaN), beGreaterThan(one), INVALID],
    ['mocks', [answeringAll(), answeringAll()], beSorted(), INVALID],
  ])
  badArguments([[() => beInTheRangeOf(two, one), 'is above the high end']])
})
