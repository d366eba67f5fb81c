// The kinds that are recognised by their shape, on small stand-ins. The host tests use the real libraries.
import { equal, print } from 'nimble-matchers'
import { MATCH, MISMATCH, verdicts } from '#support'

/** Like a Luxon date, it keeps a cache in a field. */
class DateTime {
  isLuxonDateTime = true
  constructor(milliseconds, zoneName, cache) {
    Object.assign(this, { milliseconds, zoneName, cache })
  }
  toMillis() {
    return this.milliseconds
  }
}

describe('a date of a library', () => {
  verdicts([
    ['another cache', new DateTime(0, 'UTC', 'warm'), equal(new DateTime(0, 'UTC')), MATCH],
    ['another instant', new DateTime(1, 'UTC'), equal(new DateTime(0, 'UTC')), MISMATCH],
    ['another zone', new DateTime(0, 'Asia/Tokyo'), equal(new DateTime(0, 'UTC')), MISMATCH],
  ])

  it('prints its instant and zone', () =>
    expect(print(new DateTime(0, 'UTC', 'warm'))).toBe("DateTime('1970-01-01T00:00:00.000Z in UTC')"))
})

/** Like a Set of Immutable.js, it keeps a hash in a field. */
class ImmutableSet {
  '@@__IMMUTABLE_ITERABLE__@@' = true
  constructor(items, hash) {
    Object.assign(this, { items, hash })
  }
  [Symbol.iterator]() {
    return this.items.values()
  }
}

describe('an immutable set', () => {
  verdicts([
    ['another order and hash', new ImmutableSet([1, 2], 7), equal(new ImmutableSet([2, 1])), MATCH],
    ['another item', new ImmutableSet([1, 2]), equal(new ImmutableSet([1, 3])), MISMATCH],
  ])

  it('prints its items', () => expect(print(new ImmutableSet([1, 2], 7))).toBe('ImmutableSet {1, 2}'))
})
