import fc from 'fast-check'
import { beSorted, evaluate, haveProperties, haveProperty, matchDeeply } from 'nimble-matchers'
import { factsOf, INVALID, MATCH, MISMATCH, pathsOf, statusOf, verdicts, withBadGetter } from '#support'

const order = { lines: [{ sku: 'tea' }, { sku: 'jam' }], headers: { 'x.y': 1 }, totals: new Map([[7, { net: 5 }]]) }
const changed = { ...order, lines: [{ sku: 'tea' }, { sku: 'ham' }], headers: { 'x.y': 2 } }

verdicts([
  ['an index in brackets', order, haveProperty('lines[1].sku', 'jam'), MATCH],
  ['another value there', order, haveProperty('lines[1].sku', 'tea'), MISMATCH, ".lines[1].sku: expected 'tea'"],
  ['an index past the end', order, haveProperty('lines[2].sku'), MISMATCH, '.lines[2]: missing'],
  ['a quoted key', order, haveProperties({ "headers['x.y']": 1, 'headers["x.y"]': 1, 'headers.x.y': 1 }), MATCH],
  ['a path as a failure prints it', order, haveProperty('.lines[0].sku'), MATCH],
  ['a path that starts with an index', order.lines, haveProperty('[0].sku', 'tea'), MATCH],
  ['a key of a Map', order, haveProperty('totals[7].net', 5), MATCH],
  ['a member of a Map', order, haveProperty('totals.size', 1), MATCH],
  ['a header', { headers: new Headers({ ETag: 'x' }) }, haveProperty('headers.etag', 'x'), MATCH],
  ['a name that no header may have', new Headers(), haveProperty('a b'), MISMATCH],
  ['a key with brackets, before the index', { a: { 'ids[0]': 1, ids: [2] } }, haveProperty('a.ids[0]', 1), MATCH],
  ['a key with brackets that are no index', { routes: { '/u/[id]': 1 } }, haveProperty('routes./u/[id]', 1), MATCH],
  ['a step after such a key', { 'a[x]': { b: 1 } }, haveProperty('a[x].b', 1), MATCH],
  ['a first key that looks like an index', { '[0]': 1, 0: 2 }, haveProperty('[0]', 1), MATCH],
  ['such a key that is missing', {}, haveProperty('/u/[id]'), MISMATCH, "['/u/[id]']: missing"],
  ['a key with a dot, where the steps lead nowhere', { a: {}, 'a.b': { c: 1 } }, haveProperty('a.b.c', 1), MATCH],
  ['a key that starts with a dot', { '.env': { a: 1 } }, haveProperty('.env.a', 1), MATCH],
  ['an empty key', { '': { a: 1 }, a: 2 }, haveProperty('.a', 1), MATCH],
  ['a star, which is a key', { a: { b: 1 } }, haveProperty('*.b'), MISMATCH],
  ['a getter that throws on the way', { a: [withBadGetter('b')] }, haveProperty('a[0].b.c'), INVALID],
  ['key paths', changed, matchDeeply(order, { keyPaths: ['lines[0].sku', 'totals[7]'] }), MATCH],
  ['a key path that differs', changed, matchDeeply(order, { keyPaths: ['lines[1]'] }), MISMATCH, '.lines[1].sku'],
  ['ignored paths', changed, matchDeeply(order, { ignorePaths: ['lines[1].sku', "headers['x.y']"] }), MATCH],
  ['a wildcard in brackets', changed, matchDeeply(order, { ignorePaths: ['.lines[*].sku', 'headers'] }), MATCH],
  ['a quoted star, which is a key', { a: 1 }, matchDeeply({ a: 2 }, { ignorePaths: ["['*']"] }), MISMATCH],
  ['another index ignored', changed, matchDeeply(order, { ignorePaths: ['lines[0].sku', 'headers'] }), MISMATCH],
  ['an ignored key with brackets', { 'ids[0]': 1 }, matchDeeply({ 'ids[0]': 2 }, { ignorePaths: ['ids[0]'] }), MATCH],
  ['a path as by', [order, changed], beSorted({ by: 'lines[1].sku', descending: true }), MATCH],
])

it('reads a path that it prints back as the same steps', () => {
  const key = fc.oneof(fc.nat(3), fc.string({ unit: fc.constantFrom(...`ab.[]'"\\*0 \n\u200bé`), maxLength: 5 }))
  const nestedIn = (keys, leaf) =>
    keys.reduceRight((inner, step) => Object.assign(typeof step === 'number' ? [] : {}, { [step]: inner }), leaf)
  const property = fc.property(fc.array(key, { minLength: 1, maxLength: 6 }), (keys) => {
    const [subject, other] = [nestedIn(keys, 1), nestedIn(keys, 2)]
    const [printed] = factsOf(subject, matchDeeply(other)).But.split(': expected 2, got 1')
    expect(pathsOf(subject, haveProperty(printed, 2))).toEqual([keys])
    expect(statusOf(subject, matchDeeply(other, { ignorePaths: [printed] }))).toBe(MATCH)
  })
  fc.assert(property, { seed: 26, numRuns: 500 })
})

it('reads any text as a path, or refuses it with its cause', () => {
  const property = fc.property(fc.string({ unit: fc.constantFrom(...`ab.[]'"\\*0`), maxLength: 14 }), (text) => {
    expect(statusOf({ [text]: 1 }, haveProperty(text, 1))).toBe(MATCH)
    expect(statusOf({}, haveProperty(text))).toBe(MISMATCH)
    try {
      evaluate({}, matchDeeply({}, { ignorePaths: [text] }))
    } catch (error) {
      expect(error.message).toMatch(/has an empty step|leaves something to compare/)
    }
  })
  fc.assert(property, { seed: 26, numRuns: 2_000 })
})

// Each of these would run past the test's timeout if reading took quadratic time, or backtracked without end.
it.each(['a.', '[', "['", "a['\\", '[0]', 'a[0].', "a['."])('reads %s repeated at length', (piece) => {
  const loop = { 0: undefined, a: undefined, 'a.a': undefined }
  for (const key of Object.keys(loop)) loop[key] = loop
  expect(statusOf(loop, haveProperty(`${piece.repeat(20_000)}.z`))).toBe(MISMATCH)
})
