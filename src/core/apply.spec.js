import { assertThat, beGreaterThan, evaluate, unwrap } from 'nimble-matchers'
import { badArguments, failureOf } from '#support'

describe('evaluate', () => {
  it('gives a match as data', () => {
    expect({ ...evaluate(1, 1) }).toEqual({ status: 'match', message: '', differences: [] })
  })

  it('gives the paths as keys, and the subject as it was then', () => {
    const key = Symbol('key')
    const subject = { a: [{ [key]: [1] }] }
    const { status, differences } = evaluate(subject, { a: [{ [key]: 2 }] })
    subject.a[0][key].push(9)
    expect([status, differences]).toEqual(['mismatch', [{ path: ['a', 0, key], message: 'expected 2, got [1]' }]])
  })

  badArguments([[() => evaluate(1), 'evaluate: an argument is missing']])
})

describe('assertThat', () => {
  it('passes only on a match', () => {
    const failures = [2, 0, 'a'].map((subject) => failureOf(() => assertThat(subject, beGreaterThan(1))))
    expect(failures).toEqual([undefined, expect.stringContaining('greater than 1'), expect.stringContaining('Invalid')])
  })

  it("heads the failure with the label, and the stack with the caller's line", () => {
    expect.assertions(2)
    try {
      assertThat(1, 2, 'the count')
    } catch (error) {
      expect(error.message).toMatch(/^the count\n/)
      expect(error.stack.match(/^\s+at .*/m)[0]).toContain('.spec.js')
    }
  })

  badArguments([[() => assertThat(1, 1, 1), 'assertThat: expected a string']])
})

describe('unwrap', () => {
  it('returns anything but nil', () =>
    expect([0, '', false].map((value) => unwrap(value, undefined))).toEqual([0, '', false]))

  it('fails on nil', () => {
    expect(() => unwrap(null)).toThrow('to be present')
    expect(() => unwrap(undefined, 'the owner')).toThrow(/^the owner\n/)
  })
})

it('words an evaluation before the subject can change', () => {
  const subject = [1]
  const evaluation = evaluate(subject, 2)
  subject.push(99)
  expect(evaluation.message).not.toContain('99')
})

it('throws an error that Jest does not take for one of node:assert', () => {
  expect(() => unwrap(null)).toThrow(expect.objectContaining({ name: 'AssertionFailure' }))
})
