import { failureOf, rejectionOf, revoked, throwing } from '#support'

// That the runner's own calls do not change at all is shown in test-package, with and without the plugin.
const isOurs = (message) => /\nExpected: (not )?to /.test(message)
const full = throwing(new RangeError('no room'))

it.each([
  ['an options object', [5, {}], true],
  ['digits', [5, 2], false],
  ['no second argument', [5], false],
])('gives toBeCloseTo with %s to the right owner', (_title, args, ours) => {
  const message = failureOf(() => expect(1).toBeCloseTo(...args))
  expect([typeof message, isOurs(message)]).toEqual(['string', ours])
})

it.each([
  ['errorType', { errorType: TypeError }, true],
  ['specificError', { specificError: undefined }, true],
  ['errorHandler', { errorHandler: () => false }, true],
  ['a RegExp message', { message: /food/ }, true],
  ['a string message', { message: 'food' }, false],
  ['a string errorType', { errorType: 'Full', message: 'food' }, false],
  ['a class', TypeError, false],
  ['a string', 'food', false],
  ['an error with such a field', Object.assign(new Error('food'), { errorType: TypeError }), false],
])('gives toThrowError with %s to the right owner', (_title, expected, ours) => {
  const message = failureOf(() => expect(full).toThrowError(expected))
  expect([typeof message, isOurs(message)]).toEqual(['string', ours])
})

it('leaves an argument that cannot be looked at to the runner', () => {
  expect(failureOf(() => expect(full).toThrowError(revoked()))).toContain('revoked')
})

it("has toThrowError for the runner's own calls, even on Jest 30", async () => {
  expect(full).toThrowError()
  expect(full).toThrowError(RangeError)
  expect(() => 1).not.toThrowError()
  await expect(Promise.reject(new RangeError('no room'))).rejects.toThrowError('room')
  expect(
    await rejectionOf(expect(Promise.reject(new RangeError('no room'))).rejects.toThrowError(TypeError)),
  ).toBeDefined()
})

it('keeps the asymmetric forms of both names for itself', () => {
  expect([1.00001, 1.001, full]).toEqual([
    expect.toBeCloseTo(1),
    expect.not.toBeCloseTo(1),
    expect.toThrowError(RangeError),
  ])
})

it('refuses bad options in both polarities', () => {
  for (const assertion of [expect(1), expect(1).not])
    expect(failureOf(() => assertion.toBeCloseTo(1, { within: -1 }))).toContain('not negative')
})
