import { startWith } from 'nimble-matchers'
import { mocks } from '#runner'
import { failureOf, throwing } from '#support'

class A extends Error {}
class B extends Error {}
const full = throwing(new A('no room'))

describe.each(['toThrow', 'toThrowError'])('%s', (name) => {
  const failures = (expected) =>
    [expect(full), expect(full).not].map((assertion) => failureOf(() => assertion[name](expected)))

  it('takes labels', () => {
    expect(failures({ errorType: A, message: /room/ })).toEqual([undefined, expect.stringContaining(`not.${name}(`)])
    expect(failures({ errorType: B, message: 'no room' })).toEqual([expect.stringContaining('a kind of B'), undefined])
  })

  it('takes one of our matchers as the message', () => {
    for (const message of [startWith('no'), expect.toStartWith('no')]) {
      expect(failures({ message })).toEqual([undefined, expect.stringContaining('not to throw')])
    }
  })

  it('refuses a label in the wrong case that holds a class', () => {
    expect(failures({ errortype: B })).toEqual(Array(2).fill(expect.stringContaining("unknown label 'errortype'")))
  })

  it.each([[{ message: 'no food' }], [{ errortype: 'B' }], [{ errorType: 'B' }], [{ code: 1, message: 'x' }]])(
    'leaves %j to the runner',
    (expected) => expect(failures(expected).join()).not.toMatch(/Expected: +(not )?to throw|unknown label/),
  )
})

it('leaves toThrow with a key that is no label to the runner', () => {
  const failure = failureOf(() => expect(full).not.toThrow({ errorHandler: 'log', code: 1, message: 'other' }))
  // Vitest 3 takes no plain object, and says so itself.
  expect(failure ?? 'passed').toMatch(/^passed$|^"toThrow" expects string/)
})

describe('the label properties', () => {
  class HttpError extends Error {
    status = 404
  }
  const fetchIt = () => {
    throw new HttpError('gone')
  }

  it('takes what haveProperties takes', () => {
    expect(fetchIt).toThrow({ errorType: HttpError, properties: { status: expect.any(Number) } })
    expect(() => expect(fetchIt).toThrow({ errorType: HttpError, properties: { status: 500 } })).toThrow(
      '.status: expected 500, got 404',
    )
    expect(() => expect(fetchIt).toThrow({ errorType: HttpError, properties: 404 })).toThrow(
      'properties: expected an object',
    )
  })
})

describe.each(['toThrow', 'toThrowError'])('%s with labels beside other keys', (name) => {
  const thrower = (fields) => mocks.fn(throwing(Object.assign(new TypeError('top'), fields)))
  const failure = (action, expected) => failureOf(() => expect(action)[name](expected))

  it('checks the labels, compares the other keys as members, and calls the function once', () => {
    const action = thrower({ code: 'A' })
    expect(failure(action, { errorType: RangeError, message: 'top', code: 'B' })).toContain(
      ".code: expected 'B', got 'A'",
    )
    expect(failure(action, { errorType: RangeError, code: 'A' })).toContain('expected a kind of RangeError')
    expect(failure(action, { errorType: TypeError, name: 'TypeError', code: 'A' })).toBeUndefined()
    expect(action).toHaveBeenCalledTimes(3)
  })

  it('takes properties with no other label', () => {
    const action = thrower({ status: 403 })
    expect(failure(action, { message: 'top', properties: { status: 404 } })).toContain('.status: expected 404, got 403')
    expect(failure(action, { message: 'top', properties: { status: 403 } })).toBeUndefined()
    expect(failureOf(() => expect(action).not[name]({ properties: { status: 403 } }))).toContain('not to throw')
  })

  it.each([
    ['a RegExp as the message', { message: /op/ }, { message: /bottom/ }],
    ['our matcher as the message', { message: startWith('t') }, { message: startWith('x') }],
    ['errorHandler', { message: 'top', errorHandler: () => true }, { message: 'top', errorHandler: () => false }],
    ['specificError', { specificError: expect.any(TypeError) }, { specificError: expect.any(RangeError) }],
  ])('checks %s, and the code beside it', (_title, holding, failing) => {
    const action = thrower({ code: 'A' })
    expect(failure(action, { ...holding, code: 'A' })).toBeUndefined()
    expect(failure(action, { ...holding, code: 'B' })).toContain(".code: expected 'B', got 'A'")
    expect(failure(action, { ...failing, code: 'A' })).toMatch(/Expected: +to throw/)
    expect(failureOf(() => expect(action).not[name]({ ...holding, code: 'A' }))).toContain('not to throw')
    expect(action).toHaveBeenCalledTimes(4)
  })

  it('refuses an errorType that is undefined, with and without .not', () => {
    for (const assertion of [expect(thrower({})), expect(thrower({})).not]) {
      expect(failureOf(() => assertion[name]({ errorType: undefined, message: 'top' }))).toContain(
        'errorType: expected a class, got undefined; a circular import',
      )
    }
  })

  it('cannot judge a function that returns a promise', () => {
    const save = () => Promise.reject(new TypeError('top'))
    for (const assertion of [expect(save), expect(save).not])
      expect(failureOf(() => assertion[name]({ errorType: TypeError, code: 'A' }))).toContain('toRejectWith')
  })

  it('refuses a key that is given twice', () => {
    expect(failure(thrower({ code: 'A' }), { code: 'B', properties: { code: 'A' } })).toContain("unknown label 'code'")
  })

  it("leaves the runner an error that has a member of the label's name, and a function that does not throw", () => {
    const thrown = { message: 'top', properties: { id: 1 } }
    const [action, quiet] = [mocks.fn(throwing(thrown)), mocks.fn()]
    // Vitest 3 takes no plain object, and says so itself.
    expect(failure(action, { ...thrown }) ?? 'passed').toMatch(/^passed$|^"toThrow" expects string/)
    expect(failure(quiet, { errorType: TypeError, code: 'A' })).toMatch(/did not throw|didn't|to throw an error/)
    expect([action.mock.calls.length, quiet.mock.calls.length]).toEqual([1, 1])
  })

  it('counts one assertion', () => {
    expect.assertions(1)
    expect(thrower({ code: 'A' }))[name]({ errorType: TypeError, code: 'A' })
  })
})
