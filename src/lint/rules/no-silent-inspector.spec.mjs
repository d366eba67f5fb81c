import { testRule } from '../../../test-support/lint-tester.mjs'

const handling = (handler) => `expect(fail).toThrow({ errorHandler: ${handler} })`

await testRule('no-silent-inspector', 'silent', {
  right: [
    handling('(error) => error.cause?.isFatal === true'),
    handling('(error) => error.cause?.isFatal ?? false'),
    handling('(error) => { expect(error.cause?.code).toBe(1) }'),
    handling('(error) => error.causes.every((cause) => cause?.isFatal)'),
    'serve({ errorHandler: (error) => error.reply?.() })',
    'expect(config).toEqual({ errorHandler: (error) => error?.code })',
    "expect(shape).toBeCase(key?.name, 'circle', (circle) => circle.isRound)",
  ],
  wrong: [
    handling('(error) => error.cause?.isFatal'),
    handling('async (error) => { return await error.cause?.check() }'),
    handling('(error) => error.cause?.isFatal && error.code === 1'),
    handling('(error) => (error.isOwn ? error.cause?.isFatal : false)'),
    'expect(promise).rejects.toMatchError({ errorHandler(error) { return error.cause?.isFatal } })',
    'const labels = { errorHandler: (error) => error.cause?.isFatal }; rejectWith(labels)',
    'expect(save).toHaveCall([], { threw: { errorHandler: (error) => error.cause?.isFatal } })',
    "expect(shape).toBeCase('kind', 'circle', (circle) => circle.style?.isFilled)",
    "beCase('kind', 'circle', function (circle) { return circle.style?.isFilled })",
    { code: handling('((error: Error) => error.cause?.isFatal as boolean) satisfies object'), hasTypes: true },
  ],
})
