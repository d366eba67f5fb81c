// Our methods beside jest-extended's, which are registered under other names.
import * as jestExtended from 'jest-extended'
import { race, records, shuffled, thousand } from './measure.js'

const mocks = typeof jest === 'undefined' ? vi : jest
const theirs = (name) => `${name}Theirs`

const [first, second] = [mocks.fn(), mocks.fn()]
first('a', { id: 1 })
second()
const user = { id: 1, name: 'Ann', tags: ['a'] }
const users = records(3)
const fail = () => {
  throw new TypeError('no')
}

/** One passing call of each family, as a subject and arguments. */
const SMALL = {
  toBeArrayOfSize: [[1, 2], 2],
  toBeString: ['a'],
  toBeWithin: [2, 1, 3],
  toBeBetween: [new Date(2), new Date(1), new Date(3)],
  toInclude: ['good dog', 'dog'],
  toEqualIgnoringWhitespace: ['a b', 'ab'],
  toIncludeSameMembers: [
    [1, 2, 3],
    [3, 1, 2],
  ],
  toIncludeAllMembers: [users, records(2)],
  toIncludeAnyMembers: [
    [1, 2, 3],
    [5, 2],
  ],
  toIncludeAllPartialMembers: [users, [{ id: 1 }, { id: 2 }]],
  toIncludeSamePartialMembers: [users, [{ id: 1 }, { id: 2 }, { id: 0 }]],
  toPartiallyContain: [users, { id: 1 }],
  toContainKey: [user, 'id'],
  toContainAllKeys: [user, ['id', 'name', 'tags']],
  toContainValue: [user, 'Ann'],
  toContainEntries: [
    user,
    [
      ['id', 1],
      ['name', 'Ann'],
    ],
  ],
  toSatisfyAll: [[1, 2], (n) => n > 0],
  toThrowWithMessage: [fail, TypeError, 'no'],
  toHaveBeenCalledExactlyOnceWith: [first, 'a', { id: 1 }],
  toHaveBeenCalledBefore: [first, second],
}

expect.extend(Object.fromEntries(Object.keys(SMALL).map((name) => [theirs(name), Reflect.get(jestExtended, name)])))

it.each(Object.entries(SMALL))('times %s on small values', (name, [subject, ...args]) => {
  const calling = (method) => thousand(() => expect(subject)[method](...args))
  race({ [`small ours ${name}`]: calling(name), [`small theirs ${name}`]: calling(theirs(name)) }, 15)
})

it('times a nested form', () => {
  const nesting = (method) => thousand(() => expect({ tags: [1, 2, 3] }).toEqual({ tags: expect[method]([3, 1, 2]) }))
  const name = 'expect.toIncludeSameMembers'
  race(
    {
      [`small ours ${name}`]: nesting('toIncludeSameMembers'),
      [`small theirs ${name}`]: nesting(theirs('toIncludeSameMembers')),
    },
    15,
  )
})

it('times 2,000 records in reverse order', () => {
  const [actual, reversed] = [records(2000), records(2000).reverse()]
  race({ 'reversed ours': () => expect(actual).toIncludeSameMembers(reversed) }, 9)
  race({ 'reversed theirs': () => expect(actual)[theirs('toIncludeSameMembers')](reversed) }, 1)
})

it('times the same pairing by a method that would ask testers in both orders, and by one that would not', () => {
  const [actual, expected] = [records(2000), shuffled(records(2000))]
  const [both, one] = ['toIncludeSameMembers', 'toContainExactlyInAnyOrder'].map(
    (name) => () => expect(actual)[name](expected),
  )
  race({ 'both orders': both, 'one order': one }, 41)
})

const byName = (size) => Object.fromEntries(records(size).map((item) => [item.name, item]))
const ids = (size) => shuffled(records(size).map(({ id }) => ({ id })))
/** Only the last of these is there. */
const mostlyOthers = (size) => [...records(size, size), ...records(1, size - 1)]

const LARGE = {
  toIncludeSameMembers: (size) => [records(size), shuffled(records(size))],
  toIncludeAllMembers: (size) => [records(size), shuffled(records(size))],
  toIncludeAnyMembers: (size) => [records(size), mostlyOthers(size)],
  toIncludeAllPartialMembers: (size) => [records(size), ids(size)],
  toIncludeSamePartialMembers: (size) => [records(size), ids(size)],
  toContainAllKeys: (size) => [byName(size), shuffled(Object.keys(byName(size)))],
  toContainValues: (size) => [byName(size), shuffled(records(size))],
  toContainAllValues: (size) => [byName(size), shuffled(records(size))],
  toContainAnyValues: (size) => [byName(size), mostlyOthers(size)],
  toContainAllEntries: (size) => [byName(size), shuffled(Object.entries(byName(size)))],
  toContainAnyEntries: (size) => [byName(size), mostlyOthers(size).map((item) => [item.name, item])],
}

it.each(Object.entries(LARGE))('times %s on long lists', (name, make) => {
  const work = (size) => {
    const [subject, expected] = make(size)
    return [`large ${name} ${size}`, () => expect(subject)[name](expected)]
  }
  race(Object.fromEntries([2_000, 20_000].map(work)), 9)
})
