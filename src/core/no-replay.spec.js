import { allPass, captor, defineMatcher, equal, evaluate, haveProperties, satisfy, satisfyAllOf } from 'nimble-matchers'
import { failureOf, MATCH, MISMATCH, nest, statusOf } from '#support'

const treeOf = (depth) => (depth === 0 ? null : { left: treeOf(depth - 1), right: treeOf(depth - 1) })

it('judges each node of a tree once, by a recursive matcher', () => {
  let calls = 0
  const beTree = defineMatcher({
    prerequisite: () => true,
    match: (node) => ++calls && (node === null || evaluate(node, haveProperties({ left: beTree(), right: beTree() }))),
    message: 'be a tree',
  })
  expect([statusOf(treeOf(11), beTree()), calls]).toEqual([MATCH, 2 ** 12 - 1])
})

it('follows a recursive matcher down a list of 499 links', () => {
  const beList = defineMatcher({
    match: (link) => link === 'end' || evaluate(link, haveProperties({ next: beList() })),
    message: 'be a list',
  })
  expect(
    statusOf(
      nest(499, (next) => ({ next }), 'end'),
      beList(),
    ),
  ).toBe(MATCH)
})

it('runs no callback, getter or captor twice at any depth', () => {
  let calls = 0
  const seen = captor()
  const counted = satisfy(() => ++calls > 0)
  const matcher = nest(400, (inner) => satisfyAllOf(counted, allPass(inner)), seen)
  expect([
    statusOf(
      nest(400, (inner) => [inner], 1),
      matcher,
    ),
    calls,
    seen.values,
  ]).toEqual([MATCH, 400, [1]])

  let reads = 0
  const link = (next) => Object.defineProperty({}, 'next', { enumerable: true, get: () => ++reads && next })
  expect([statusOf(nest(900, link, 1), equal(nest(900, (next) => ({ next }), 1))), reads]).toEqual([MATCH, 900])
})

/** Cells that hold a Set, or a Map, of their neighbours. */
function grid(side, labelOf, collect = (cells) => new Set(cells)) {
  const cells = Array.from({ length: side * side }, (_, index) => ({ label: labelOf(index) }))
  for (const [index, cell] of cells.entries()) {
    const column = index % side
    const near = [index - side, index + side, column > 0 && index - 1, column < side - 1 && index + 1]
    cell.neighbours = collect(near.map((at) => cells[at]).filter(Boolean))
  }
  return cells
}

describe.each([
  ['Sets', (cells) => new Set(cells)],
  ['Maps', (cells) => new Map(cells.map((cell) => [cell, 1]))],
])('a graph with cycles through %s', (_name, collect) => {
  const reversed = (cells) => collect(cells.reverse())

  it.each([6, 40])('is compared at %i cells a side', (side) => {
    const last = side * side - 1
    expect(statusOf(grid(side, String, collect), equal(grid(side, String, reversed)))).toBe(MATCH)
    const changed = grid(side, (index) => (index === last ? 'other' : `${index}`), collect)
    expect(failureOf(() => expect(changed[0]).toMeet(equal(grid(side, String, reversed)[0])))).toContain('But:')
  })

  it('is compared when its cells have no labels', () => {
    const blank = () => 0
    expect(statusOf(grid(6, blank, collect), equal(grid(6, blank, collect)))).toBe(MATCH)
    expect(
      statusOf(
        grid(6, (index) => Number(index === 20), collect),
        equal(grid(6, blank, collect)),
      ),
    ).toBe(MISMATCH)
  })

  it('takes reads in proportion to its size', () => {
    const readsAt = (side) => {
      let reads = 0
      const cells = grid(side, String, collect)
      for (const cell of cells) {
        const { label } = cell
        Object.defineProperty(cell, 'label', { get: () => ++reads && label })
      }
      expect(statusOf(cells, equal(grid(side, String, reversed)))).toBe(MATCH)
      return reads / cells.length
    }
    expect(readsAt(40)).toBeLessThan(2 * readsAt(10))
  })
})
