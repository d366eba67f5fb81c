import { testRule } from '../../../test-support/lint-tester.mjs'

const fixed = (start, labels, rest) => ({
  code: `${start}.toThrow(${labels})`,
  output: `${start}.toMatchError(${labels})`,
  ...rest,
})
const suggested = (start, labels, method = 'toThrow') => ({
  code: `${start}.${method}(${labels})`,
  suggestion: { messageId: 'useMatchError', output: `${start}.toMatchError(${labels})` },
})

await testRule('no-ignored-labels', 'ignored', {
  right: [
    'expect(fail).toThrow({ errorType: RangeError })',
    'expect(fail).not.toThrow({ errorType: RangeError })',
    'expect(promise).rejects.toMatchError({ errorType: RangeError })',
    "expect(promise).rejects.toThrow({ message: 'far' })",
    'expect(promise).rejects.toThrow({ message: messageFor(1) })',
    'expect(promise).rejects.toThrow(RangeError)',
    'expect(promise).rejects.toThrow()',
    'expect(promise).rejects.toThrow(...rest)',
    'other(promise).rejects.toThrow({ errorType: RangeError })',
  ],
  wrong: [
    fixed('expect(promise).rejects', "{ errorType: RangeError, message: 'far' }"),
    fixed('expect(promise).rejects', '{ properties: { status: 404 } }'),
    fixed('expect(promise).rejects', "{ 'specificError': far }"),
    fixed('expect(promise).rejects', '{ errorHandler(error) { check(error) } }'),
    fixed('const labels = { errorType: RangeError }; expect(promise).rejects', 'labels'),
    fixed('expect(promise).rejects', '{ errorType: RangeError } as never', { hasTypes: true }),
    {
      code: 'expect(promise).rejects.toThrowError({ errorType: RangeError })',
      output: 'expect(promise).rejects.toMatchError({ errorType: RangeError })',
    },
    fixed('expect(promise).rejects', '{ message: /far/ }'),
    fixed('const far = new RegExp(text); expect(promise).rejects', '{ message: far }'),
    fixed('expect(promise).rejects', "{ message: contain('far') }"),
    fixed('expect(promise).rejects', "{ message: expect.stringContaining('far') }"),
    fixed('class Shortage extends Error {}; expect(promise).rejects', '{ errorType: Shortage }'),
    fixed("import { HttpError } from './errors'; expect(promise).rejects", '{ errorType: HttpError }'),
    suggested('expect(promise).rejects', '{ errorType: Kind.Timeout }'),
    suggested('expect(promise).rejects', '{ errorType: Kind.TimeoutError }'),
    suggested('const { TimeoutError } = Kind; expect(promise).rejects', '{ errorType: TimeoutError }'),
    suggested("import { Timeout } from './kinds'; expect(promise).rejects", '{ errorType: Timeout }'),
    suggested('expect(promise).rejects', '{ errorHandler: names.retry }'),
    suggested('expect(promise).rejects', '{ errorType: RangeError, properties: {} }'),
    suggested('expect(promise).rejects', "{ message: 'far', properties: { id: 1 } }"),
    suggested('expect(promise).rejects', '{ specificError: undefined }', 'toThrowError'),
    suggested('expect(promise).rejects.not', '{ errorType: RangeError }'),
    suggested('expect(promise).resolves', '{ errorType: RangeError }'),
    "const TimeoutError = 'timeout'; expect(promise).rejects.toThrow({ errorType: TimeoutError })",
    "expect(promise).rejects.toThrow({ message: /far/, code: 'A' })",
    "expect(promise).rejects.toThrow({ errorType: RangeError, code: 'A' })",
    "expect(promise).rejects.toThrow({ errorType: 'Timeout', message: 'late' })",
    'expect(promise).rejects.toThrow({ errorType: RangeError, ...more })',
  ],
})
