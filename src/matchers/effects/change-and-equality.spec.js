// Whatever matchDeeply tells apart, change sees or calls invalid.
import { createSecretKey, generateKeyPairSync } from 'node:crypto'
import fc from 'fast-check'
import { change, matchDeeply, not } from 'nimble-matchers'
import { Fare, MATCH, MISMATCH, messageOf, Seat, statusOf } from '#support'

/** Each reading of `inner` makes a new object, until the chain ends in its value. */
class View {
  #read
  #depth
  constructor(read, depth) {
    this.#read = read
    this.#depth = depth
  }
  get inner() {
    return this.#depth === 0 ? this.#read() : new View(this.#read, this.#depth - 1)
  }
}

class Stamped {
  #value
  constructor(value) {
    this.#value = value
  }
  get record() {
    return { at: Math.random(), value: this.#value }
  }
}

const publicKeys = [0, 1].map(() => generateKeyPairSync('ed25519').publicKey)

/** Each makes one of two values that differ, or that equality may take for equal. */
const LEAVES = [
  (n) => n,
  (n) => createSecretKey(Buffer.from([n])),
  (n) => publicKeys[n],
  (n) => new URL(`https://example.com/${n}`),
  (n) => new URLSearchParams({ page: n }),
  (n) => new Headers({ etag: n }),
  (n) => new Request('https://example.com', { method: n ? 'GET' : 'HEAD' }),
  (n) => new Response(`body ${n}`),
  (n) => new Blob([`${n}`]),
  (n) => new Event(`type ${n}`),
  (n) => (n ? AbortSignal.abort('why') : new AbortController().signal),
  (n) => new Intl.NumberFormat(n ? 'de' : 'en'),
  (n) => new (n ? Int8Array : Uint8Array)(1),
  (n) => (n ? [undefined] : new Array(1)),
  (n) => new (n ? TypeError : RangeError)('no'),
  (n) => new Date(n),
  (n) => new Fare(n),
]

const WRAPPERS = [
  (value) => ({ value }),
  (value) => [value],
  (value) => new Map([['key', value]]),
  (value) => new Set([value]),
  (value) => new Seat(value),
  (value) => new Stamped(value),
  (value) => new Error('outer', { cause: value }),
  ...[0, 2, 5, 12].map((depth) => (value) => new View(() => value, depth)),
]

const shapes = fc.tuple(fc.constantFrom(...LEAVES), fc.array(fc.constantFrom(...WRAPPERS), { maxLength: 3 }))
const built = ([leaf, wrappers], n) => wrappers.reduce((value, wrap) => wrap(value), leaf(n))

function statusOfReplacing(before, after) {
  let current = before
  const replace = () => {
    current = after
  }
  return statusOf(
    replace,
    change(() => current),
  )
}

it('never misses a difference that equality finds, and sees none in a value that is left alone', () => {
  let differing = 0
  fc.assert(
    fc.property(shapes, (shape) => {
      const [before, after] = [built(shape, 0), built(shape, 1)]
      expect(statusOfReplacing(before, before)).not.toBe(MATCH)
      if (statusOf(after, matchDeeply(before)) !== MISMATCH) return
      differing++
      expect(statusOfReplacing(before, after)).not.toBe(MISMATCH)
    }),
    { seed: 35, numRuns: 600 },
  )
  expect(differing).toBeGreaterThan(500)
})

it('sees a change in place behind five getters that each give a new object', () => {
  let count = 0
  expect(
    statusOf(
      () => count++,
      change(() => new View(() => count, 5)),
    ),
  ).toBe(MATCH)
})

it('sees a key that is replaced, and does not print its secret', () => {
  const config = { key: createSecretKey(Buffer.from('aaaa')) }
  const rotate = () => Object.assign(config, { key: createSecretKey(Buffer.from('bbbb')) })
  const message = messageOf(rotate, not(change(() => config)))
  expect(message).toContain('it went from')
  expect(message).not.toMatch(/aaaa|bbbb|97|98/)
})
