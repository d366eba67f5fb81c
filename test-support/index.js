// What the specs share. Results are checked with the runner's own matchers, never with ours.
import { defineAsyncMatcher, evaluate, evaluateAsync, part } from 'nimble-matchers'

export * from './classes.js'
export { FURTHER_METHODS } from './pinned/names.js'

export const MATCH = 'match'
export const MISMATCH = 'mismatch'
export const INVALID = 'invalid'

export class Animal {}
export class Dog extends Animal {
  name = 'Rex'
}
export class Fish extends Animal {
  name = 'Nemo'
}

export const statusOf = (subject, condition) => evaluate(subject, condition).status
export const messageOf = (subject, condition) => evaluate(subject, condition).message
export const pathsOf = (subject, condition) => evaluate(subject, condition).differences.map(({ path }) => path)

/** Each difference as "a.0.b: message". */
export const differencesOf = (subject, condition) =>
  evaluate(subject, condition).differences.map(({ path, message }) => `${path.map(String).join('.')}: ${message}`)

/** The labelled facts of a failure, so that a test does not depend on the layout. */
export function factsIn(message) {
  const facts = {}
  let label
  for (const line of message.split('\n')) {
    if (line.startsWith('(Shortened')) break
    const start = /^([A-Z][a-z ]+): +(.*)$/.exec(line)
    if (start) label = start[1]
    if (label) facts[label] = start ? start[2] : `${facts[label]}\n${line.trim()}`
  }
  return facts
}

export const factsOf = (subject, condition) => factsIn(messageOf(subject, condition))

const COLOUR = new RegExp(`${String.fromCharCode(27)}\\[[\\d;]*m`, 'g')

/** The message of a failing assertion, without colours, or undefined if it passes. */
export function failureOf(assertion) {
  try {
    assertion()
  } catch (error) {
    return error.message.replace(COLOUR, '')
  }
}

export async function rejectionOf(assertion) {
  try {
    await assertion
  } catch (error) {
    return error.message.replace(COLOUR, '')
  }
}

/** Asserts that an assertion fails, with these lines among those of its message. How they are aligned does not count. */
export async function expectFailure(assertion, lines) {
  const plain = (line) => line.trim().replace(/ +/g, ' ')
  const message = (await rejectionOf(assertion())) ?? 'The assertion passed.'
  expect(message.split('\n').map(plain)).toEqual(expect.arrayContaining(lines.map(plain)))
}

/** One test for each row of `[title, subject, matcher, status, part of the message?]`. */
export function verdicts(rows) {
  for (const [title, subject, matcher, status, text] of rows) {
    it(`${status}: ${title}`, () => {
      const evaluation = evaluate(subject, matcher)
      expect(evaluation.status).toBe(status)
      if (text !== undefined) expect(evaluation.message).toContain(text)
    })
  }
}

/** As `verdicts`, by the form that waits. Each row makes its subject when its test runs. */
export function asyncVerdicts(rows) {
  for (const [title, makeSubject, matcher, status, ...texts] of rows) {
    it(`${status}: ${title}`, async () => {
      const evaluation = await evaluateAsync(makeSubject(), matcher)
      expect(evaluation.status).toBe(status)
      for (const text of texts) expect(evaluation.message).toContain(text)
    })
  }
}

export const asyncStatusOf = async (subject, condition) => (await evaluateAsync(subject, condition)).status

/** The verdict of a condition, one microtask later. */
export const later = defineAsyncMatcher({
  name: 'later',
  prerequisite: () => true,
  async match(actual, condition) {
    await undefined
    return part([], actual, condition)
  },
  message: 'pass later',
})

export const pause = (milliseconds) => new Promise((resolve) => setTimeout(resolve, milliseconds))

/** One test for each row of `[call, part of the message]`. */
export function badArguments(rows) {
  for (const [call, text] of rows) {
    it(`refuses a bad argument: ${text}`, () => {
      expect(call).toThrow(TypeError)
      expect(call).toThrow(text)
    })
  }
}

export function* once(...items) {
  yield* items
}

export function* endless() {
  for (let count = 0; ; count++) yield count
}

export function revoked() {
  const { proxy, revoke } = Proxy.revocable({}, {})
  revoke()
  return proxy
}

export function throwing(thrown) {
  return () => {
    throw thrown
  }
}

/** An object whose getter of that name throws. */
export const withBadGetter = (key, object = {}) =>
  Object.defineProperty(object, key, { enumerable: true, get: throwing(new Error('bad getter')) })

/** `leaf`, wrapped `depth` times. */
export function nest(depth, wrap, leaf) {
  let value = leaf
  for (let level = 0; level < depth; level++) value = wrap(value)
  return value
}

export function cyclic(fields = {}) {
  const value = { ...fields }
  value.self = value
  return value
}

export const never = () => new Promise(() => {})

/** Blocks the event loop in real time, whatever the timers are. */
export function stall(milliseconds) {
  const now = () => new Event('now').timeStamp
  for (const end = now() + milliseconds; now() < end; );
}
