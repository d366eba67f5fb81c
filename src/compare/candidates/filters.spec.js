// A fingerprint never rules out a pair that matches or is invalid: any-order matching agrees with a direct comparison.
import fc from 'fast-check'
import { anything, beSupersetOf, containOnly, equal, invalid, matchDeeply, not, satisfy } from 'nimble-matchers'
import { answeringAll, cyclic, Fare, INVALID, MATCH, MISMATCH, Pin, Seat, withBadGetter } from '#support'

const SHARED = [answeringAll(), answeringAll(), Promise.resolve(), new WeakMap()]
const prototypes = new Map()
/** An instance of one class for each name, which keeps its items out of sight. */
function collection(name, members, items) {
  if (!prototypes.has(name)) prototypes.set(name, Object.assign(class {}.prototype, members))
  return Object.create(prototypes.get(name), { [Symbol.iterator]: { value: () => items.values() } })
}
const traits = (...names) => Object.fromEntries(names.map((name) => [`@@__IMMUTABLE_${name}__@@`, true]))
class LikeMap {
  constructor(entries) {
    const map = new Map(entries)
    for (const key of ['get', 'has', 'keys', Symbol.iterator])
      Object.defineProperty(this, key, { value: map[key].bind(map) })
  }
  get [Symbol.toStringTag]() {
    return 'Map'
  }
}
class Point {
  constructor(a, b) {
    Object.assign(this, { a, b })
  }
}

/** One or more makers for every row of the view. Each takes two inner values and a small number. */
const KINDS = {
  array: (a, b) => [a, b],
  'array with a key': (a, b) => Object.assign([a], { b }),
  binary: (_a, _b, n) => new Uint8Array([n]),
  date: (_a, _b, n) => Object.assign(new Date(0), n && { zone: n }),
  map: (a, b, n) =>
    new Map([
      [n, a],
      [{ n }, b],
    ]),
  set: (a, b) => new Set([a, b]),
  'like a map': (a, _b, n) => new LikeMap([[n, a]]),
  'like a set': (a, b) => collection('set', { [Symbol.toStringTag]: 'Set' }, [a, b]),
  boxed: (_a, _b, n) => Object(n),
  textual: (_a, _b, n) => new RegExp(`a{${n}}`),
  'opaque and mock': (_a, _b, n) => SHARED[n],
  node: (_a, _b, n) => Object.create({ nodeType: 1, textContent: n, isEqualNode: (other) => other.textContent === n }),
  error: (cause, b, n) => Object.assign(new Error('a', n % 2 ? { cause } : {}), { b }),
  'immutable record': (a) => collection('record', { ...traits('RECORD'), toObject() {} }, [['a', a]]),
  'immutable set': (a, b) => collection('unordered', traits('ITERABLE'), [a, b]),
  'immutable list': (a, b) => collection('ordered', traits('ITERABLE', 'ORDERED'), [a, b]),
  iterable: (a, b) => collection('iterable', {}, [a, b]),
  platform: (detail, _b, n) => (n > 1 ? new Blob([`${n}`]) : new CustomEvent('a', { detail })),
  record: (a, b, n) => (n % 2 ? { a, b } : new Point(a, b)),
  cycle: (a) => cyclic({ a }),
  getters: (_a, _b, n) => new Fare(n),
  private: (_a, _b, n) => new Pin(n),
  matchable: (a, b, n) => Object.assign(new Seat(a), n % 2 && { b }),
  unreadable: (a) => withBadGetter('b', { a }),
}
const LEAVES = [0, 1, undefined, 'a']
const MATCHERS = [anything(), satisfy(() => invalid()), equal(1), not(0)]

const { recipe } = fc.letrec((tie) => ({
  recipe: fc.oneof(
    { maxDepth: 2 },
    fc.nat(3),
    fc.tuple(fc.constantFrom(...Object.keys(KINDS)), tie('recipe'), tie('recipe'), fc.nat(3)),
  ),
}))

/** Builds a value. Each change, in turn, leaves a number be, alters it, or puts a matcher in its place. */
function build(step, changes) {
  const change = changes.shift()
  if (!Array.isArray(step))
    return change === 'matcher' ? MATCHERS[step] : LEAVES[change === 'alter' ? (step + 1) % 4 : step]
  const [kind, a, b, n] = step
  return KINDS[kind](build(a, changes), build(b, changes), change === 'alter' ? (n + 1) % 4 : n)
}

function verdictOf(subject, matcher) {
  if (matcher.asymmetricMatch(subject)) return MATCH
  return not(matcher).asymmetricMatch(subject) ? MISMATCH : INVALID
}

const FILLER = Array.from({ length: 15 }, (_, index) => `filler ${index}`)

it.each(Object.keys(KINDS))('rules out no pair of %s', (kind) => {
  const changes = fc.array(fc.constantFrom('keep', 'keep', 'keep', 'alter', 'matcher'), { maxLength: 7 })
  const seen = new Set()
  const property = fc.property(recipe, recipe, fc.nat(3), changes, (a, b, n, changed) => {
    const [actual, expected] = [[], [...changed]].map((list) => ({ value: build([kind, a, b, n], list) }))
    const direct = verdictOf(actual, equal(expected))
    seen.add(direct)
    expect(verdictOf([0, actual, 1], beSupersetOf([expected]))).toBe(direct)
    expect(verdictOf([actual, ...FILLER], containOnly([...FILLER, expected]))).toBe(direct)
    expect(verdictOf(new Set([0, actual]), matchDeeply(new Set([expected, 0])))).toBe(
      verdictOf(actual, matchDeeply(expected)),
    )
  })
  fc.assert(property, { seed: 11, numRuns: 150 })
  expect(seen.has(MATCH) || seen.has(INVALID)).toBe(true)
})
