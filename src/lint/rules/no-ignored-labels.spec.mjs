import { testRule } from '../../../test-support/lint-tester.mjs'

const fixed = (start, labels, rest) => ({
  code: `${start}.toThrow(${labels})`,
  output: `${start}.toMatchError(${labels})`,
  ...rest,
})

await testRule('no-ignored-labels', 'ignored', {
  right: [
    'expect(fail).toThrow({ errorType: RangeError })',
    'expect(fail).not.toThrow({ errorType: RangeError })',
    'expect(promise).rejects.toMatchError({ errorType: RangeError })',
    "expect(promise).rejects.toThrow({ message: 'far' })",
    'expect(promise).rejects.toThrow(RangeError)',
    'expect(promise).rejects.toThrow()',
    'expect(promise).rejects.toThrow(...rest)',
    'other(promise).rejects.toThrow({ errorType: RangeError })',
  ],
  wrong: [
    fixed('expect(promise).rejects', "{ errorType: RangeError, message: 'far' }"),
    fixed('expect(promise).rejects.not', '{ properties: { status: 404 } }'),
    fixed('expect(promise).resolves', "{ 'specificError': far }"),
    fixed('expect(promise).rejects', '{ errorHandler(error) { check(error) } }'),
    fixed('const labels = { errorType: RangeError }; expect(promise).rejects', 'labels'),
    fixed('expect(promise).rejects', '{ errorType: RangeError } as never', { hasTypes: true }),
    {
      code: 'expect(promise).rejects.toThrowError({ errorType: RangeError })',
      output: 'expect(promise).rejects.toMatchError({ errorType: RangeError })',
    },
    "expect(promise).rejects.toThrow({ errorType: RangeError, code: 'A' })",
    "expect(promise).rejects.toThrow({ errorType: 'Timeout', message: 'late' })",
    'expect(promise).rejects.toThrow({ errorType: RangeError, ...more })',
  ],
})
