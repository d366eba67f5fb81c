// Outside any runner: work that must grow in step with its data, and searches that must be refused quickly.
import assert from 'node:assert/strict'
import {
  assertThat,
  beInTheRangeOf,
  conformTo,
  contain,
  containExactlyInAnyOrder,
  haveProperties,
  haveProperty,
  listOf,
  matchDeeply,
  matchJson,
  not,
} from 'nimble-matchers'
import { race, records, shuffled } from './measure.js'

const passing = (subject, matcher) => () => assertThat(subject, matcher)

/** Each takes a number of records, and gives the work to time. */
const GROWING = {
  '`conformTo` with `exact`'(size) {
    const user = { id: Number, name: String, tags: listOf(String), address: { city: String, zip: Number } }
    return passing({ users: records(size) }, conformTo({ users: listOf(user) }, { exact: true }))
  },
  '`matchJson`': (size) => passing(JSON.stringify(records(size)), matchJson(records(size))),
  "`haveProperty('*.key')`": (size) => passing(records(size), not(haveProperty('*.password'))),
  'Records in any order that differ only in an inner list'(size) {
    const orders = () => records(size).map(({ name }) => ({ kind: 'order', lines: [{ sku: 'tea' }, { sku: name }] }))
    return passing({ orders: orders() }, haveProperties({ orders: shuffled(orders()) }, { ignoreOrder: true }))
  },
  'Patterns in any order with `datesWithin`'(size) {
    const events = records(size).map(({ id, name }) => ({ name, at: new Date(id) }))
    const patterns = shuffled(events).map((event) => haveProperties(event, { datesWithin: 50 }))
    return passing(events, containExactlyInAnyOrder(patterns))
  },
  'A failing `contain`, with its closest record'(size) {
    const [users, [last]] = [records(size), records(1, size - 1)]
    const matcher = contain({ ...last, name: 'Ann' })
    return () => assert.throws(passing(users, matcher), new RegExp(`\\[${size - 1}\\]\\.name`))
  },
}
for (const [name, workFor] of Object.entries(GROWING))
  race(Object.fromEntries([2000, 20_000].map((size) => [`linear ${name} ${size}`, workFor(size)])), 11)

const tenMegabytes = records(102_000)
const json = JSON.stringify(tenMegabytes)
const prose = 'Not JSON at all. '.repeat(json.length / 17)
race(
  {
    matchJson: passing(json, matchJson(tenMegabytes)),
    'parse and matchDeeply': () => assertThat(JSON.parse(json), matchDeeply(tenMegabytes)),
    'not JSON': passing(prose, not(haveProperty('**.token'))),
  },
  7,
)

/** A range has no plain value by which to pick candidates, so every pair has to be compared. */
function refusing(users, reorder) {
  const matcher = containExactlyInAnyOrder(
    reorder(users).map(({ id }) => haveProperties({ id: beInTheRangeOf(id, id) })),
  )
  return () => assert.throws(passing(users, matcher), /Limit of 25,000,000/)
}
race(
  {
    'refusal of 8,000 in reverse order': refusing(records(8000), (users) => users.toReversed()),
    'refusal of 20,000 shuffled': refusing(records(20_000), shuffled),
  },
  3,
)
