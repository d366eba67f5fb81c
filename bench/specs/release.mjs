// Outside any runner: work that must not get slower from one release to the next. It runs once for each of the two.
import assert from 'node:assert/strict'
import { race, records, shuffled, thousand } from './measure.js'

const [, , side, entry] = process.argv
const nimble = await import(entry)
const { assertThat, beCloseTo, beKindOf, conformTo, contain, containExactlyInAnyOrder, equal, haveSizeOf } = nimble

const passing = (subject, matcher) => () => assertThat(subject, matcher)
const failing = (subject, matcher) => () => assert.throws(passing(subject, matcher), /Expected:/)

const [user] = records(1)
const small = {
  beCloseTo: () => assertThat(0.1 + 0.2, beCloseTo(0.3, { within: 1e-9 })),
  beKindOf: () => assertThat(user.tags, beKindOf(Array)),
  conformTo: () => assertThat(user, conformTo({ id: Number, name: String })),
  haveSizeOf: () => assertThat(user.tags, haveSizeOf(2)),
  startWith: () => assertThat(user.name, nimble.startWith('user')),
}

const [users, same] = [records(100_000), records(100_000)]
const renamed = { ...same[50_000], name: 'Ann' }
const large = {
  'A passing `equal`': passing(users, equal(same)),
  'A passing any-order match': passing(users, containExactlyInAnyOrder(shuffled(same))),
  'A passing `allPass(satisfy(…))`': passing(users, nimble.allPass(nimble.satisfy(({ id }) => id >= 0))),
  'A failing `equal`, one record changed': failing(users, equal(same.with(50_000, renamed))),
  'A failing `equal`, all records changed': failing(users, equal(records(100_000, 1e6))),
  'A failing any-order match': failing(users, containExactlyInAnyOrder(shuffled(same.with(50_000, renamed)))),
  'A failing `contain`': failing(users, contain(renamed)),
  'A failing `haveSizeOf`': failing(users, haveSizeOf(1)),
}

const named = (group, works, wrap = (work) => work) =>
  Object.fromEntries(Object.entries(works).map(([name, work]) => [`${side} ${group} ${name}`, wrap(work)]))
race(named('small', small, thousand), 60)
race(named('large', large), 5)
