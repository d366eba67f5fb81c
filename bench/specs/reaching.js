import { contain, containExactlyInAnyOrder, containInOrder, haveProperties, haveProperty, not } from 'nimble-matchers'
import { race, records, shuffled } from './measure.js'

function withCycles(size) {
  const team = { members: records(size) }
  for (const [index, member] of team.members.entries())
    Object.assign(member, { team, next: team.members[(index + 1) % size] })
  return team
}

/** Zeros, and a run that nearly matches at every start. */
const repeating = (List, size) => [new List(size).fill(0), new List(size / 10).fill(0).fill(1, -1)]

/** Each gives a subject and a matcher that it meets, at a tenth of the size and at the whole. */
const CASES = {
  "`haveProperty('**.key')` on 20,000 records": (scale) => [records(20_000 * scale), not(haveProperty('**.password'))],
  'The same on a graph with cycles': (scale) => [withCycles(20_000 * scale), not(haveProperty('**.password'))],
  'A run in 10 MB of bytes that repeat'(scale) {
    const [bytes, run] = repeating(Uint8Array, 1e7 * scale)
    return [bytes, not(contain(run))]
  },
  'Adjacent items among 100,000 that repeat'(scale) {
    const [items, run] = repeating(Array, 1e5 * scale)
    return [items, not(containInOrder(run, { adjacent: true }))]
  },
}

it.each(Object.entries(CASES))('times %s', (name, make) => {
  const work = (scale) => {
    const [subject, matcher] = make(scale)
    return [`reaching ${name} ${scale}`, () => expect(subject).toMeet(matcher)]
  }
  race(Object.fromEntries([0.1, 1].map(work)), 9)
})

it('times a pattern in any order', () => {
  const [rows, mixed] = [records(20_000), shuffled(records(20_000))]
  const patterns = mixed.map(({ id, name, address }) => ({ id, name, address: { city: address.city } }))
  race(
    {
      'pattern plain': () => expect(rows).toMeet(containExactlyInAnyOrder(mixed)),
      'pattern partial': () => expect({ rows }).toMeet(haveProperties({ rows: patterns }, { ignoreOrder: true })),
    },
    9,
  )
})
