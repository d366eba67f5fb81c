// Outside any runner: work that must not get slower from one release to the next.
// Usage: node release.mjs <name>=<entry> <name>=<entry>
import assert from 'node:assert/strict'
import { race, records, shuffled, thousand } from './measure.js'

const [user] = records(1)
const [users, same, others] = [records(100_000), records(100_000), records(100_000, 1e6)]
const renamed = { ...same[50_000], name: 'Ann' }

function worksOf(nimble) {
  const { assertThat, beCloseTo, beKindOf, conformTo, contain, containExactlyInAnyOrder, equal, haveSizeOf } = nimble
  const passing = (subject, matcher) => () => assertThat(subject, matcher)
  const failing = (subject, matcher) => () => assert.throws(passing(subject, matcher), /Expected:/)
  return {
    small: {
      beCloseTo: thousand(() => assertThat(0.1 + 0.2, beCloseTo(0.3, { within: 1e-9 }))),
      beKindOf: thousand(() => assertThat(user.tags, beKindOf(Array))),
      conformTo: thousand(() => assertThat(user, conformTo({ id: Number, name: String }))),
      haveSizeOf: thousand(() => assertThat(user.tags, haveSizeOf(2))),
      startWith: thousand(() => assertThat(user.name, nimble.startWith('user'))),
    },
    large: {
      'A passing `equal`': passing(users, equal(same)),
      'A passing any-order match': passing(users, containExactlyInAnyOrder(shuffled(same))),
      'A passing `allPass(satisfy(…))`': passing(users, nimble.allPass(nimble.satisfy(({ id }) => id >= 0))),
      'A failing `equal`, one record changed': failing(users, equal(same.with(50_000, renamed))),
      'A failing `equal`, all records changed': failing(users, equal(others)),
      'A failing any-order match': failing(users, containExactlyInAnyOrder(shuffled(same.with(50_000, renamed)))),
      'A failing `contain`': failing(users, contain(renamed)),
      'A failing `haveSizeOf`': failing(users, haveSizeOf(1)),
    },
  }
}

const sides = []
for (const option of process.argv.slice(2)) {
  const [, side, entry] = /^(\w+)=(.*)/.exec(option)
  sides.push({ side, works: worksOf(await import(entry)) })
}

// The two releases do one work in turn before the next starts, so that a slow spell of the machine hits both alike.
for (const [group, rounds] of Object.entries({ small: 200, large: 7 }))
  for (const name of Object.keys(sides[0].works[group]))
    race(Object.fromEntries(sides.map(({ side, works }) => [`${side} ${group} ${name}`, works[group][name]])), rounds)
