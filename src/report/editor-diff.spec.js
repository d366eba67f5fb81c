import { assertThat, beGreaterThan, equal } from 'nimble-matchers'
import { cyclic, Dog, Fare, Seat } from '#support'

/** Editors read Jest's `matcherResult`, and Vitest's error itself. */
function textsOf(assertion) {
  try {
    assertion()
  } catch (error) {
    const { actual, expected } = error.matcherResult ?? error
    return { actual, expected }
  }
  throw new Error('the assertion passed')
}

/** The lines that only the expected text has, and those that only the subject's has. */
function changesIn(assertion) {
  const { actual, expected } = textsOf(assertion)
  const only = (left, right) =>
    left
      .split('\n')
      .filter((line) => !right.split('\n').includes(line))
      .map((line) => line.trim())
  return [only(expected, actual), only(actual, expected)]
}

it('gives the subject, and a copy that differs only at the fault', () => {
  const subject = { id: 7, tags: ['a'], owner: { age: 3, name: 'Ann' } }
  const text = (age) => `{\n  id: 7,\n  tags: ['a'],\n  owner: {\n    age: ${age},\n    name: 'Ann',\n  },\n}`
  expect(textsOf(() => expect(subject).toHaveProperties({ id: expect.any(Number), owner: { age: 4 } }))).toEqual({
    actual: text(3),
    expected: text(4),
  })
})

it('gives two texts as they are', () =>
  expect(textsOf(() => expect('a\nb').toMeet(equal('a\nc')))).toEqual({ actual: 'a\nb', expected: 'a\nc' }))

const long = Array.from({ length: 50_000 }, (_, index) => index)

it.each([
  ['a missing and a surplus member', { a: 1 }, { b: 2 }, [['b: 2,'], ['a: 1,']]],
  ['a matcher', { a: 1 }, { a: beGreaterThan(2) }, [['a: beGreaterThan(2),'], ['a: 1,']]],
  ['an inserted item', [9, 1, 2, 3], [1, 2, 3], [[], ['9,']]],
  ['a dropped item', [1, 3, 4], [1, 2, 3, 4], [['2,'], []]],
  ['a long list', long.with(30_000, -1), long, [['30000,'], ['-1,']]],
  ['a Map', new Map([[1, 'a']]), new Map([[1, 'b']]), [["1 => 'b',"], ["1 => 'a',"]]],
  ['a Set', new Set([1, 2]), new Set([3, 1]), [['3,'], ['2,']]],
  ['a near miss', new Set([0, { a: 1, b: 1 }]), new Set([{ a: 1, b: 2 }, 0]), [['b: 2,'], ['b: 1,']]],
  ['a getter', new Fare(1), new Fare(2), [['pence: 2,'], ['pence: 1,']]],
  ['what is matchable', new Seat({ row: 1 }), new Seat({ row: 2 }), [['row: 2,'], ['row: 1,']]],
  ['a cycle and a bigint', cyclic({ n: 1n }), cyclic({ n: 2n }), [['n: 2n,'], ['n: 1n,']]],
])('differs only at %s', (_fault, subject, expected, changes) => {
  expect(changesIn(() => expect(subject).toMatchDeeply(expected))).toEqual(changes)
  expect(textsOf(() => expect(subject).toMatchDeeply(expected)).actual.length).toBeLessThan(500)
})

it('tells apart what prints alike', () =>
  expect(changesIn(() => expect([Symbol('a')]).toContainExactly([Symbol('a')]))[0][0]).toContain('two separate values'))

it('gives them from assertThat too', () =>
  expect(textsOf(() => assertThat(1, 2))).toEqual({ actual: '1', expected: '2' }))

it.each([
  () => expect(1).toBeKindOf(Dog),
  () => expect([1]).not.toContainExactly([1]),
  () => expect(null).toContainExactly([1]),
])('gives none where no equality failed: %#', (assertion) => expect(textsOf(assertion)).toEqual({}))
