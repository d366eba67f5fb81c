import { beAfter, beBefore, beCloseTo, beSameDay, beSameInstant, matchDeeply } from 'nimble-matchers'
import { badArguments, INVALID, MATCH, MISMATCH, statusOf, verdicts } from '#support'

const NOON = '2031-05-04T12:00:00Z'
const at = (milliseconds) => new Date(Date.parse(NOON) + milliseconds)
const OSLO = { timeZone: 'Europe/Oslo' }

it.each([
  '2031-05-04T14:00+02:00',
  '2031-05-04T06:30:00.000-05:30',
  '2031-05-05T00:00:00+1200',
  '20310504T130000+01',
  '2031-05-04t12:00:00,000000000z',
  '2031-05-04T14:00:00+02:00[Europe/Oslo]',
])('reads %s', (text) => expect(statusOf(text, beSameInstant(at(0)))).toBe(MATCH))

it.each([
  '2031-05-04T12:00:00',
  '2031-05-04',
  '2031-02-30T12:00:00Z',
  '2031-13-01T12:00:00Z',
  '2031-05-04T24:00:00Z',
  '2031-05-04  12:00:00Z',
  'May 4, 2031 12:00 GMT',
  Date.parse(NOON),
  new Date(Number.NaN),
  { toDate: () => at(0) },
])('never guesses at %s', (value) => {
  const matchers = [beSameInstant(NOON), beBefore(NOON), beAfter(NOON), beSameDay(NOON)]
  expect(matchers.map((matcher) => statusOf(value, matcher))).toEqual(matchers.map(() => INVALID))
  expect(() => beBefore(value)).toThrow('beBefore: expected a valid date')
})

verdicts([
  ['a Date of another realm', structuredClone(at(0)), beSameInstant(NOON), MATCH],
  ['another instant', at(5_400_001), beSameInstant(NOON), MISMATCH, 'it is 1 h 30 min 1 ms later'],
  ['an instant at the margin', at(-50), beSameInstant(NOON, { within: 50 }), MATCH],
  ['an instant past the margin', at(-51), beSameInstant(NOON, { within: 50 }), MISMATCH, '51 ms earlier'],
  ['a nanosecond later', '2031-05-04T12:00:00.000000001Z', beAfter(NOON), MATCH],
  ['an earlier date', at(-1), beBefore(NOON), MATCH],
  ['the same instant as earlier', at(0), beBefore(NOON), MISMATCH, 'it is the same instant'],
  ['the same instant as later', at(0), beAfter(NOON), MISMATCH],
  ['a number, with what would do', 1, beAfter(NOON), INVALID, 'ISO 8601 text with a time and an offset'],
  ['the next day in a zone', '2031-05-04T22:00:00Z', beSameDay('2031-05-05', OSLO), MATCH],
  ['another day', '2031-05-04T22:00:00Z', beSameDay(NOON, OSLO), MISMATCH, 'to be on 2031-05-04 in Europe/Oslo'],
  ['the day that it is on', '2031-05-04T22:00:00Z', beSameDay(NOON, OSLO), MISMATCH, 'it is on 2031-05-05'],
  ['both ends of a day of 25 hours', '2031-10-25T22:00:00Z', beSameDay('2031-10-26T22:59:59Z', OSLO), MATCH],
  ['the end of a day of 23 hours', '2031-03-29T23:00:00Z', beSameDay('2031-03-30T22:00:00Z', OSLO), MISMATCH],
  [
    'the last nanosecond before 1970',
    '1969-12-31T23:59:59.999999999Z',
    beSameDay('1969-12-31', { timeZone: 'UTC' }),
    MATCH,
  ],
  ['a year before the first', '-000001-05-04T12:00Z', beSameDay('0002-05-04', { timeZone: 'UTC' }), MISMATCH],
  ["the machine's zone", new Date(2031, 4, 4, 23, 59), beSameDay('2031-05-04'), MATCH],

  [
    'dates within',
    { a: [at(5)], b: new Set([at(100), at(-5)]) },
    matchDeeply({ a: [at(0)], b: new Set([at(0), at(99)]) }, { datesWithin: 5 }),
    MATCH,
  ],
  ['dates further apart', { a: at(6) }, matchDeeply({ a: at(0) }, { datesWithin: 5 }), MISMATCH, 'off by 6 ms'],
  [
    'text under datesWithin',
    [at(1).toJSON()],
    matchDeeply([at(0).toJSON()], { datesWithin: 5 }),
    MISMATCH,
    'with dates within 5 ms',
  ],
  ['a number under datesWithin', [1], matchDeeply([2], { datesWithin: 5 }), MISMATCH],
  [
    "a date's own field under datesWithin",
    Object.assign(at(1), { zone: 'a' }),
    matchDeeply(at(0), { datesWithin: 5 }),
    MISMATCH,
  ],
  ['an invalid Date under datesWithin', new Date(Number.NaN), matchDeeply(at(0), { datesWithin: 5 }), MISMATCH],

  [
    'dates that only relative would excuse',
    new Date('2031-01-01'),
    beCloseTo(new Date('2031-06-01'), { relative: 0.01 }),
    INVALID,
    'from 1970',
  ],
  ['dates that within excuses too', at(1), beCloseTo(at(0), { relative: 0.01, within: 1 }), MATCH],
  ['equal dates under relative', at(0), beCloseTo(at(0), { relative: 0.01 }), MATCH],
  ['dates that relative does not excuse', new Date(0), beCloseTo(at(0), { relative: 0.01 }), MISMATCH],
])

badArguments([
  [() => beSameDay('2031-02-30'), 'beSameDay: expected a day that exists'],
  [() => beSameDay(NOON, { timeZone: 'Europe/Olso' }), 'option timeZone: expected an IANA time zone'],
  [() => beSameInstant(NOON, { within: -1 }), 'option within'],
  [() => matchDeeply(1, { datesWithin: '5' }), 'option datesWithin'],
])

it("minds the offset of a library's date", () => {
  const momentAt = (minutes) => ({ __proto__: momentLike, _isUTC: true, minutes })
  const momentLike = {
    _isAMomentObject: true,
    isValid: () => true,
    valueOf: () => 0,
    locale: () => 'en',
    utcOffset() {
      return this.minutes
    },
  }
  expect([60, -60, 0].map((minutes) => statusOf(momentAt(60), matchDeeply(momentAt(minutes))))).toEqual([
    MATCH,
    MISMATCH,
    MISMATCH,
  ])
})

it('keeps instants exact under other allowances', () => {
  class Instant {
    constructor(epochNanoseconds) {
      this.epochNanoseconds = epochNanoseconds
    }
    get [Symbol.toStringTag]() {
      return 'Temporal.Instant'
    }
    toString() {
      return String(this.epochNanoseconds)
    }
  }
  expect(statusOf([new Instant(1n)], matchDeeply([new Instant(2n)], { ignorePaths: ['id'] }))).toBe(MISMATCH)
})

describe('date text with a space for the T', () =>
  verdicts([
    ['as a database writes it', '2031-05-04 09:30:00+00', beSameInstant('2031-05-04T09:30:00Z'), MATCH],
    [
      'as the argument',
      new Date('2031-05-04T09:30:00Z'),
      beSameInstant('2031-05-04 11:30:00.001+02'),
      MISMATCH,
      '1 ms earlier',
    ],
    ['with no offset', '2031-05-04 09:30:00', beSameInstant('2031-05-04T09:30:00Z'), INVALID],
  ]))
