import { testRule } from '../../../test-support/lint-tester.mjs'

const emptyMessage = (code) => ({ code, errors: [{ messageId: 'emptyMessage' }] })

await testRule('no-empty-pattern', 'empty', {
  right: [
    'expect(user).toHaveProperties({ id: 1, tags: [] }, {})',
    'expect(user).toHaveProperties({ meta: equal({}) })',
    'expect(user).toHaveProperties({ ...defaults, pups: [, ...more] })',
    'expect(user).toHaveProperties()',
    'expect({}).toEqual({})',
    "expect(promise).toRejectWith({ message: '' })",
    "expect(promise).toRejectWith('far')",
    'expect(promise).toRejectWith()',
    "expect(save).toHaveCall('', { returned: '' })",
    'expect(save).toHaveCall([], options)',
    "let message = ''; message = 'far'; rejectWith(message)",
    "import { throwError } from 'rxjs'; throwError('')",
    "import { haveProperties } from 'hamjest'; haveProperties({})",
  ],
  wrong: [
    'expect(user).toHaveProperties({})',
    'expect(user).not.toHaveProperties({ errors: {} })',
    'expect(users).toEqual([expect.toHaveProperties({ owner: { meta: {} } })])',
    'contain(haveProperties({ pups: [{ id: 1 }, {}] }))',
    { code: 'haveProperties<User>({ meta: {} as Meta })', hasTypes: true },
    emptyMessage("import { throwError } from 'nimble-matchers'; expect(fail).toMeet(throwError(''))"),
    emptyMessage("import { matchError } from 'nimble-matchers'; matchError(``)"),
    emptyMessage("const message = ''; rejectWith(message)"),
    emptyMessage("expect(fail).toThrowError('')"),
    emptyMessage("expect(promise).rejects.not.toMatchError('')"),
    emptyMessage("expect(promise).toRejectWith('', { timeout: 50 })"),
    emptyMessage("expect(stream).toSendError('')"),
    emptyMessage("expect(save).toHaveCall([], { threw: '' })"),
  ],
})
