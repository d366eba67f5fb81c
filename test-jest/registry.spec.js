import { addMatchers, beEmpty, beKindOf, bridge } from 'nimble-matchers'
import { failureOf } from '#support'

const { matchers } = globalThis[Symbol.for('$$jest-matchers-object')]

it('knows every method of this Jest as one that bridge must not replace', () => {
  const own = Object.keys(matchers).filter(
    (name) => name.startsWith('to') && matchers[name][Symbol.for('$$jest-internal-matcher')],
  )
  expect(own.length).toBeGreaterThan(30)
  expect(own.filter((name) => !failureOf(() => bridge({ [name]: beEmpty })))).toEqual([])
})

it('changes nothing when the entry loads again', () => {
  const before = { ...matchers }
  jest.isolateModules(() => require('nimble-matchers/jest'))
  expect({ ...matchers }).toEqual(before)
})

it('adds a method under a name that only Vitest has', () => {
  addMatchers({ toBeTypeOf: beKindOf })
  addMatchers({ toBeTypeOf: beKindOf })
  expect('Rex').toBeTypeOf(String)
  expect(() => expect(1).toBeTypeOf(String)).toThrow('to be a kind of String')
})
