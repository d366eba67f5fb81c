import { race, record, records, shuffled, thousand, weigh } from './measure.js'

class Dog {}
expect.extend({ toDoNothing: () => ({ pass: true, message: () => '' }) })

it('times a small matcher', () => {
  const rex = new Dog()
  race(
    { nothing: thousand(() => expect(rex).toDoNothing(Dog)), toBeKindOf: thousand(() => expect(rex).toBeKindOf(Dog)) },
    100,
  )
})

it('times 2,000 records', () => {
  const [actual, same, mixed, others] = [records(2000), records(2000), shuffled(records(2000)), records(2000, 2000)]
  const works = {
    toEqual: () => expect(actual).toEqual(same),
    'any order': () => expect(actual).toContainExactlyInAnyOrder(mixed),
    'all different': () => expect(() => expect(actual).toContainExactlyInAnyOrder(others)).toThrow('Missing'),
    toStrictEqual: () => expect(actual).toStrictEqual(same),
    toMatchDeeply: () => expect(actual).toMatchDeeply(same),
  }
  race(works, 21)
})

describe.each([10_000, 100_000])('%i records', (size) => {
  it('times them', () => {
    const [actual, mixed] = [records(size), shuffled(records(size))]
    race({ [`time ${size}`]: () => expect(actual).toContainExactlyInAnyOrder(mixed) }, 9)
    // Work that is linear for certain, to show what the machine's caches do to the ratio.
    race({ [`walk ${size}`]: () => mixed.forEach((item) => void JSON.stringify(item)) }, 9)
  })

  it('weighs what the match holds when it reads its last record', () => {
    const [actual, mixed] = [records(size), shuffled(records(size))]
    record(
      `memory ${size}`,
      weigh(mixed.at(-1), () => expect(actual).toContainExactlyInAnyOrder(mixed)),
    )
  })
})
