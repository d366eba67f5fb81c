import fc from 'fast-check'
import { beSupersetOf, containExactlyInAnyOrder, equal, evaluate, invalid, not, satisfy } from 'nimble-matchers'
import { INVALID, MATCH, MISMATCH } from '#support'

// A graph is a row for each wanted value, with a cell for each item.
const [NO, YES, UNJUDGED] = [0, 1, 2]
const ANSWERS = [false, true, invalid()]
const range = (length) => Array.from({ length }, (_, index) => index)

/** The most rows that can have an item of their own, by trying every choice. */
function mostPairs(graph, isEdge, row = 0, taken = 0) {
  if (row === graph.length) return 0
  let most = mostPairs(graph, isEdge, row + 1, taken)
  for (let item = 0; item < graph[row].length && most < graph.length - row; item++) {
    if (taken & (1 << item) || !isEdge(graph[row][item])) continue
    const pairs = 1 + mostPairs(graph, isEdge, row + 1, taken | (1 << item))
    if (pairs > most) most = pairs
  }
  return most
}

function bruteForce(graph) {
  if (mostPairs(graph, (cell) => cell === YES) === graph.length) return MATCH
  return mostPairs(graph, (cell) => cell !== NO) === graph.length ? INVALID : MISMATCH
}

const matchersByRow = new Map()

/** Equal rows share a matcher, as repeats in a user's list would. */
function matcherFor(row) {
  const key = row.join('')
  if (!matchersByRow.has(key))
    matchersByRow.set(
      key,
      satisfy((item) => ANSWERS[row[item]]),
    )
  return matchersByRow.get(key)
}

/** The verdict with no message built, which keeps 70,000 graphs quick. */
function verdictOf(matcher, items) {
  if (matcher.asymmetricMatch(items)) return MATCH
  return not(matcher).asymmetricMatch(items) ? MISMATCH : INVALID
}

function wrongGraphs(rows, columns, cellKinds) {
  const rowKinds = range(cellKinds ** columns).map((code) =>
    range(columns).map((at) => ((code / cellKinds ** at) | 0) % cellKinds),
  )
  const make = rows === columns ? containExactlyInAnyOrder : beSupersetOf
  const items = range(columns)
  const rowIndexes = range(rows)
  const wrong = []
  for (let code = 0; code < rowKinds.length ** rows; code++) {
    const graph = rowIndexes.map((at) => rowKinds[((code / rowKinds.length ** at) | 0) % rowKinds.length])
    if (verdictOf(make(graph.map(matcherFor)), items) !== bruteForce(graph)) wrong.push(graph)
  }
  return wrong.slice(0, 3)
}

const sizesUpTo = (most) => range(most + 1).flatMap((rows) => range(most + 1).map((columns) => [rows, columns]))

it.each(sizesUpTo(4))('agrees with brute force on every graph of %i by %i', (rows, columns) => {
  expect(wrongGraphs(rows, columns, 2)).toEqual([])
})

it.each(sizesUpTo(3))('agrees on every graph of %i by %i with pairs that cannot be judged', (rows, columns) => {
  expect(wrongGraphs(rows, columns, 3)).toEqual([])
})

it('agrees on larger graphs with plain values among the matchers, and reports no more missing than it must', () => {
  const cell = fc.constantFrom(NO, NO, NO, NO, NO, YES, YES, YES, UNJUDGED)
  const wantedValue = fc.oneof(fc.nat(5), fc.array(cell, { minLength: 6, maxLength: 6 }))
  const lists = [
    fc.array(fc.nat(5), { minLength: 5, maxLength: 9 }),
    fc.array(wantedValue, { minLength: 4, maxLength: 8 }),
  ]
  const property = fc.property(...lists, (items, wanted) => {
    const graph = wanted.map((value) =>
      items.map((item) => (Array.isArray(value) ? value[item] : Number(value === item))),
    )
    const { status, differences } = evaluate(
      items,
      beSupersetOf(wanted.map((value) => (Array.isArray(value) ? matcherFor(value) : value))),
    )
    expect(status).toBe(bruteForce(graph))
    if (status !== MISMATCH) return
    const missing = differences.filter(({ message }) => message.startsWith('missing'))
    expect(missing).toHaveLength(graph.length - mostPairs(graph, (kind) => kind === YES))
  })
  fc.assert(property, { seed: 7, numRuns: 1000 })
})

it('follows a path of 1,500 displacements without overflowing the stack', () => {
  const size = 1500
  const wanted = range(size).map((index) =>
    satisfy((item) => (index === size - 1 ? item === 0 : item === index || item === index + 1)),
  )
  expect(verdictOf(containExactlyInAnyOrder(wanted), range(size))).toBe(MATCH)
})

it('forgets a large pair that matched only on the assumption of a failed choice', () => {
  const family = (id) => {
    const parent = { child: { toys: Array.from({ length: 500 }, () => ({})) }, id }
    parent.child.parent = parent
    return parent
  }
  const [one, two] = [family(1), family(satisfy((id) => id === 2))]
  const actual = [new Set([one, family(2)]), one.child]
  const expected = [new Set([two, family(satisfy((id) => id === 1))]), two.child]
  expect(evaluate(actual, equal(expected)).status).toBe(MISMATCH)
})
