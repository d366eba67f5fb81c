import fc from 'fast-check'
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

describe('the size of a failure', () => {
  function expectBounded(subject, expected) {
    let message
    const texts = textsOf(() => {
      try {
        expect(subject).toMatchDeeply(expected)
      } catch (error) {
        message = error.message
        throw error
      }
    })
    for (const text of [message, texts.actual ?? '', texts.expected ?? '']) {
      expect(text.length).toBeLessThan(4000)
      expect(text.split('\n').length).toBeLessThan(60)
    }
    return { message, ...texts }
  }

  it('is bounded on any graph', () => {
    const SHAPES = [(links) => links, (links) => ({ ...links }), (links) => new Map(links.entries())]
    const node = fc.record({
      shape: fc.nat(2),
      size: fc.nat(300),
      isChanged: fc.boolean(),
      links: fc.array(fc.nat(), { maxLength: 6 }),
    })
    function graphOf(nodes, mark) {
      const made = nodes.map(({ size, isChanged }, id) => ({
        id,
        text: `${'line\n'.repeat(size)}${isChanged || id === 0 ? mark : ''}`,
      }))
      for (const [id, { shape, links }] of nodes.entries())
        made[id].links = SHAPES[shape]([id + 1, ...links].map((link) => made[link % made.length]))
      return made[0]
    }
    const property = fc.property(fc.array(node, { minLength: 1, maxLength: 200, size: 'max' }), (nodes) => {
      expectBounded(graphOf(nodes, 'a'), graphOf(nodes, 'b'))
    })
    fc.assert(property, { seed: 19, numRuns: 40 })
  })

  it('keeps the line at which two long texts part', () => {
    const { actual, expected } = expectBounded(`${'same\n'.repeat(9000)}got\n`, `${'same\n'.repeat(9000)}wanted\n`)
    expect([actual, expected]).toEqual(['…same\nsame\nsame\ngot\n', '…same\nsame\nsame\nwanted\n'])
  })

  it('keeps the first of many differences', () => {
    const rows = (mark) => long.slice(0, 500).map((id) => ({ id, mark }))
    expect(expectBounded(rows('got'), rows('wanted')).expected).toContain("mark: 'wanted'")
  })

  it('names a difference in a cycle once', () => {
    function author(title) {
      const made = { name: 'Ann' }
      made.posts = long.slice(0, 100).map((id) => ({ id, title: id === 99 ? title : '', author: made }))
      return made.posts
    }
    expect(expectBounded(author('a'), author('b')).message.match(/expected 'b', got 'a'/g)).toHaveLength(1)
  })
})
