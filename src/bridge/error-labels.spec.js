import { startWith } from 'nimble-matchers'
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

  it.each([
    [{ message: 'no food' }],
    [{ errortype: 'B' }],
    [{ errorType: 'B' }],
    [{ code: 1, message: startWith('x') }],
  ])('leaves %j to the runner', (expected) =>
    expect(failures(expected).join()).not.toMatch(/Expected: +(not )?to throw|unknown label/),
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

  it('leaves the call to the runner beside no label of ours', () => {
    for (const expected of [{ properties: { status: 500 } }, { message: 'other', properties: { status: 404 } }])
      expect(failureOf(() => expect(fetchIt).toThrow(expected))).not.toContain('an error with the properties')
  })
})
