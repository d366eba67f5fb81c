import { readFileSync } from 'node:fs'
import { allPass, beGreaterThan, haveProperties, matchError, not, startWith, throwError } from 'nimble-matchers'
import { mocks } from '#runner'
import {
  badArguments,
  Dog,
  factsOf,
  failureOf,
  INVALID,
  MATCH,
  MISMATCH,
  rejectionOf,
  statusOf,
  throwing,
  verdicts,
} from '#support'

class A extends Error {}
class B extends Error {}
const coded = (code) => Object.assign(new A('x'), { code })

const THROWN = [
  ['a class', new A(), Error, MATCH],
  ['another class', new A(), B, MISMATCH, 'expected a kind of B, but it is an instance of A'],
  ['a substring', new A('no room'), 'room', MATCH],
  ['another substring', new A('no room'), 'food', MISMATCH, ".message: expected to contain 'food'"],
  ['a pattern', new A('no room'), /^no/g, MATCH],
  ['another pattern', new A('no room'), /^room/, MISMATCH],
  ['an instance', new A('x'), new A('x'), MATCH],
  ['an instance of a sibling', new A('x'), new B('x'), MISMATCH],
  ['a matcher', coded(1), haveProperties({ code: 1 }), MATCH],
  ["the runner's matcher", coded(1), expect.objectContaining({ code: 2 }), MISMATCH],
  ['a matcher that cannot judge', new A(), beGreaterThan(1), INVALID],
  ['errorType', new A(), { errorType: A }, MATCH],
  ['errorType of a string', 'x', { errorType: String }, MATCH],
  ['specificError of a sibling', new A('x'), { specificError: new B('x') }, MISMATCH, 'expected an instance of B'],
  ['specificError with another field', coded(1), { specificError: coded(2) }, MISMATCH, '.code: expected 2, got 1'],
  ['specificError with a surplus field', coded(1), { specificError: new A('x') }, MISMATCH],
  ['specificError with no cause', new A('x', { cause: 1 }), { specificError: new A('x') }, MATCH],
  [
    'specificError with another cause',
    new A('x', { cause: 1 }),
    { specificError: new A('x', { cause: 2 }) },
    MISMATCH,
    '.cause',
  ],
  [
    'specificError with other errors',
    new AggregateError([1]),
    { specificError: new AggregateError([2]) },
    MISMATCH,
    '.errors[0]',
  ],
  ['specificError of any value', { code: 1 }, { specificError: { code: 1 } }, MATCH],
  ['the whole message', new A('no room'), { message: 'no room' }, MATCH],
  ['part of the message', new A('no room'), { message: 'room' }, MISMATCH],
  ['a message pattern', new A('no room'), { message: /room/ }, MATCH],
  ['a message matcher', new A('no room'), { message: startWith('no') }, MATCH],
  ['a string as its own message', 'no room', { message: 'no room' }, MATCH],
  ['a value with no message', 7, { message: /7/ }, MISMATCH, '7 has no message'],
  ['a handler that passes', coded(1), { errorHandler: (error) => expect(error.code).toBe(1) }, MATCH],
  ['a handler that fails', coded(1), { errorHandler: (error) => expect(error.code).toBe(2) }, INVALID],
  ['a handler that is a matcher', coded(1), { errorHandler: haveProperties({ code: 2 }) }, MISMATCH],
  ['a handler after another type', new A(), { errorHandler: throwing('ran'), errorType: B }, MISMATCH],
  ['one wrong label of two', new A('x'), { errorType: A, message: 'y' }, MISMATCH],
]

describe('throwError', () => {
  verdicts([
    ...THROWN.map(([title, thrown, expected, ...rest]) => [title, throwing(thrown), throwError(expected), ...rest]),
    ['a thrown undefined', throwing(undefined), throwError(), MATCH],
    ['a thrown undefined as specificError', throwing(undefined), throwError({ specificError: undefined }), MATCH],
    ['a thrown undefined against text', throwing(undefined), throwError('boom'), MISMATCH],
    ['a thrown null against a type', throwing(null), throwError({ errorType: Object }), MISMATCH, 'but it is null'],
    ["an error of Node's core", () => readFileSync('no-such-file'), throwError(Error), MATCH],
    ['no throw', () => 7, throwError(), MISMATCH, 'it did not throw, and returned 7'],
    ['an error that is returned', () => new A(), throwError(), MISMATCH],
    ['an async function', () => Promise.reject(new A()), throwError(), INVALID, 'toRejectWith'],
    ['an error in place of a function', new A(), throwError(), INVALID, 'wrap the code'],
    ['a class, which throws when called', Dog, throwError(), INVALID],
  ])

  it('shows another error and where it came from', () => {
    function admit() {
      throw new A('full')
    }
    const facts = factsOf(admit, throwError(B))
    expect(facts.Thrown).toBe("A('full')")
    expect(facts.From).toMatch(/admit .*\.spec\.js:\d+/)
  })

  it('shows the error under .not', () => {
    expect(failureOf(() => expect(throwing(new A('full'))).not.toMeet(throwError()))).toContain("A('full')")
  })

  it('calls the function once, message included', () => {
    const subject = mocks.fn(throwing(new A()))
    expect(failureOf(() => expect(subject).toThrowError({ errorType: B }))).toContain('Thrown')
    expect(subject).toHaveBeenCalledTimes(1)
  })

  it('does not run the handler on an error of another type', () => {
    const errorHandler = mocks.fn()
    expect(statusOf(throwing(new A()), throwError({ errorHandler, errorType: B }))).toBe(MISMATCH)
    expect(errorHandler).not.toHaveBeenCalled()
  })

  it('takes the reason as the subject after .rejects', async () => {
    const rejects = (reason) => expect(Promise.reject(reason)).rejects
    expect(await rejectionOf(rejects(new A()).toMeet(throwError(A)))).toBeUndefined()
    expect(await rejectionOf(rejects(undefined).toMeet(not(throwError(A))))).toBeUndefined()
    expect(await rejectionOf(rejects(new A()).toMeet(throwError(B)))).toContain('expected a kind of B')
    expect(await rejectionOf(rejects([new A()]).toMeet(allPass(throwError(A))))).toContain('only a function')
    expect(statusOf(undefined, throwError())).toBe(INVALID)
  })

  badArguments([
    [() => throwError(undefined), 'got undefined'],
    [() => throwError(() => true), 'a callback as { errorHandler }'],
    [() => throwError({}), 'at least one of the labels'],
    [() => throwError({ errorType: undefined }), 'errorType: expected a class'],
    [() => throwError({ errorType: A, code: 1 }), "unknown label 'code'"],
    [() => throwError({ message: 1 }), 'message: expected a string, a RegExp or a matcher'],
    [() => throwError({ errorHandler: 'a' }), 'errorHandler: expected a function'],
  ])
})

describe('matchError', () => {
  verdicts([
    ...THROWN.map(([title, thrown, expected, ...rest]) => [title, thrown, matchError(expected), ...rest]),
    ['a function', throwing(new A()), matchError(A), INVALID, 'use throwError'],
    ['a promise', Promise.resolve(), matchError(A), INVALID],
  ])
})

describe('the failure', () => {
  it('shows the frames of an error from deep in the code, five at most', () => {
    const frames = ['parse', 'load', 'node_modules/lib/run', 'start', 'boot', 'main', 'outer'].map(
      (name) => `    at ${name} (/app/${name}.js:1:1)`,
    )
    const error = Object.assign(new TypeError('no'), { stack: ['TypeError: no', ...frames].join('\n') })
    const { From } = factsOf(throwing(error), throwError(RangeError))
    expect(From.split('\n').map((frame) => frame.split(' ')[0])).toEqual(['parse', 'load', 'start', 'boot', 'main'])
  })

  it('words a failed expect in errorHandler as a failed assertion', () => {
    const matcher = throwError({ errorHandler: (error) => expect(error.message).toBe('EIO') })
    expect(factsOf(throwing(new Error('no')), matcher).Invalid).toMatch(/^an assertion failed:\n\| .*EIO/s)
  })

  it('names the error once', () =>
    expect(factsOf(() => 1, throwError({ errorType: TypeError, message: 'a', properties: { code: 1 } })).Expected).toBe(
      "to throw a kind of TypeError, whose message should equal 'a', with the properties { code: 1 }",
    ))
})
