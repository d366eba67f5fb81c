// Outside any runner: equality beside the quickest libraries, and large failures beside building their data.
import assert from 'node:assert/strict'
import { isDeepStrictEqual } from 'node:util'
import { deepEqual } from 'fast-equals'
import { assertThat, equal, matchDeeply } from 'nimble-matchers'
import { race, records } from './measure.js'

const [actual, same] = [records(2000), records(2000)]
const equalities = {
  matchDeeply: () => assertThat(actual, matchDeeply(same)),
  'fast-equals': () => assert(deepEqual(actual, same)),
  isDeepStrictEqual: () => assert(isDeepStrictEqual(actual, same)),
}
race(equalities, 51)

class User {
  constructor({ id, name, tags }) {
    Object.assign(this, { id, name, tags })
  }
}

const KINDS = {
  instances: (record) => new User(record),
  Dates: ({ id }) => new Date(id),
  Maps: ({ id, name, address }) => new Map(Object.entries({ id, name, ...address })),
  'typed arrays': ({ id }) => Float64Array.from({ length: 16 }, (_, index) => id + index),
}
for (const [name, make] of Object.entries(KINDS)) {
  const [left, right] = [records(2000).map(make), records(2000).map(make)]
  const works = {
    [`matchDeeply ${name}`]: () => assertThat(left, matchDeeply(right)),
    [`isDeepStrictEqual ${name}`]: () => assert(isDeepStrictEqual(left, right)),
  }
  race(works, 51)
}

const UNRELATED = {
  numbers: (side) => Array.from({ length: 100_000 }, (_, index) => index + side * 1e6),
  records: (side) => records(100_000, side * 1e6),
  texts: (side) =>
    Array.from({ length: 200_000 }, (_, index) => `line ${index} of text ${side} `.padEnd(49, 'x')).join('\n'),
}
for (const [name, build] of Object.entries(UNRELATED)) {
  let pair
  const works = {
    [`build ${name}`]: () => {
      pair = [build(0), build(1)]
    },
    [`fail ${name}`]: () => assert.throws(() => assertThat(pair[0], equal(pair[1])), /But:/),
  }
  race(works, 7)
}
