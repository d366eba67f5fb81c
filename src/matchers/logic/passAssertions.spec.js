import { allPass, assertThat, passAssertions, startWith } from 'nimble-matchers'
import { mocks } from '#runner'
import {
  asyncStatusOf,
  badArguments,
  failureOf,
  INVALID,
  MATCH,
  MISMATCH,
  statusOf,
  throwing,
  verdicts,
} from '#support'

const nodeFailure = Object.assign(new Error('1 == 2'), { name: 'AssertionError', code: 'ERR_ASSERTION' })

verdicts([
  ['a failure that speaks of undefined', undefined, passAssertions((value) => expect(value).toBe(1)), MISMATCH],
  ['assertions that pass', 3, passAssertions((n) => expect(n).toBe(3)), MATCH],
  ["a failure of the runner's", [3, 44], allPass(passAssertions((n) => expect(n).toBe(3))), MISMATCH, '44'],
  ['a failure of a method', 'a', passAssertions((text) => expect(text).toStartWith('b')), MISMATCH, "start with 'b'"],
  ['a failure of assertThat', 1, passAssertions((n) => assertThat(n, 2)), MISMATCH, 'to equal 2'],
  ["a failure of Node's", 1, passAssertions(throwing(nodeFailure)), MISMATCH, '1 == 2'],
  ['an invalid verdict of a method', 1, passAssertions((n) => expect(n).not.toStartWith('b')), INVALID],
  ['an invalid verdict of assertThat', 1, passAssertions((n) => assertThat(n, startWith('b'))), INVALID],
  ['a bad argument', 1, passAssertions((n) => expect(n).toBeKindOf(3)), INVALID],
  ['another throw', null, passAssertions((dog) => expect(dog.age).toBe(3)), INVALID, 'threw'],
  ['a promise', 1, passAssertions(async (n) => expect(n).toBe(2)), INVALID, 'promise'],
  ['a false that is returned', 1, passAssertions((n) => n > 2), MISMATCH],
  ['a negated method of ours that fails', [], passAssertions((list) => expect(list).not.toBeEmpty()), MISMATCH],
  ['a predicate that only asserts', [3], allPass((n) => expect(n).toBe(3)), INVALID, 'passAssertions'],
])

it('waits until a mock was called', async () => {
  const save = mocks.fn()
  setTimeout(() => save('Rex'), 5)
  await expect(() => save).toEventually(passAssertions((mock) => expect(mock).toHaveBeenCalledWith('Rex')))
})

it('knows each invalid failure when assertions run at the same time', async () => {
  const misspelt = (prefix) =>
    passAssertions(async (dog) => {
      await undefined
      expect(dog.nmae).toStartWith(prefix)
    })
  const waiting = (prefix) => passAssertions((dog) => expect(dog.nmae).toMeetAsync(startWith(prefix)))
  const conditions = [misspelt('R'), misspelt('F'), waiting('R'), waiting('F')]
  const statuses = await Promise.all(conditions.map((condition) => asyncStatusOf({ name: 'Rex' }, condition)))
  expect(statuses).toEqual([INVALID, INVALID, INVALID, INVALID])
})

it('takes a failure for a mismatch though it quotes an invalid one', () => {
  const text = failureOf(() => expect(1).toStartWith('b'))
  const quoting = passAssertions(throwing(Object.assign(new Error(text), { name: 'AssertionError' })))
  expect(statusOf(1, quoting)).toBe(MISMATCH)
})

badArguments([[() => passAssertions(1), 'passAssertions: expected a function']])
