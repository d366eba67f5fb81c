import {
  allPass,
  beIn,
  beUnique,
  contain,
  containExactlyInAnyOrder,
  haveEntries,
  haveProperties,
  matchDeeply,
  not,
} from 'nimble-matchers'
import { race, record, records, shuffled, weigh } from './measure.js'

const dated = (size) => records(size).map((item) => ({ ...item, at: new Date(item.id) }))
const keyed = (keys) => new Map(keys.map((key) => [key, 1]))
const errors = (size) => records(size).map((cause) => new Error('failed', { cause }))
const anyOrder = (items) => containExactlyInAnyOrder(shuffled(items))

/** Each gives a subject and a matcher that it meets. */
const CASES = {
  plain: (size) => [records(size), anyOrder(records(size))],
  'a matcher in each record': (size) => [
    dated(size),
    anyOrder(records(size).map((item) => ({ ...item, at: expect.any(Date) }))),
  ],
  '`haveProperties({ id })` for each': (size) => [
    records(size),
    anyOrder(records(size).map(({ id }) => haveProperties({ id }))),
  ],
  '`allPass(beIn(list))`': (size) => [records(size), allPass(beIn(shuffled(records(size))))],
  '`contain(...list)`': (size) => [records(size), contain(...shuffled(records(size)))],
  '`haveEntries` with objects as keys': (size) => [keyed(records(size)), haveEntries(keyed(shuffled(records(size))))],
  '`haveEntries` with every key missing': (size) => [
    keyed(records(size)),
    not(haveEntries(keyed(records(size, size)))),
  ],
  'errors that differ in their cause': (size) => [errors(size), anyOrder(errors(size))],
  '`beUnique`': (size) => [shuffled(records(size)), beUnique()],
  '`ignoreOrder` with `ignorePaths`': (size) => [
    dated(size),
    matchDeeply(shuffled(records(size)), { ignoreOrder: true, ignorePaths: ['*.at'] }),
  ],
}

const itemsIn = (subject) =>
  [...subject.keys()].map((key) => (Array.isArray(subject) ? (subject[key].cause ?? subject[key]) : key))

describe.each(Object.entries(CASES))('%s', (name, make) => {
  // With fewer items the figure drowns in what the engine itself keeps.
  it.each([5_000, 50_000])('weighs %i items', (size) => {
    const [subject, matcher] = make(size)
    record(
      `growth memory ${name} ${size}`,
      weigh(itemsIn(subject).at(-1), () => expect(subject).toMeet(matcher), 1),
    )
  })

  it.each([2_000, 20_000])('times %i items', (size) => {
    const [[subject, matcher], [plain, plainMatcher]] = [make(size), CASES.plain(size)]
    const items = itemsIn(subject)
    const works = {
      [`growth ${name} ${size}`]: () => expect(subject).toMeet(matcher),
      [`growth plain beside ${name} ${size}`]: () => expect(plain).toMeet(plainMatcher),
      [`growth stringify ${name} ${size}`]: () => JSON.stringify(items),
    }
    race(works, size > 2000 ? 5 : 21)
  })
})
