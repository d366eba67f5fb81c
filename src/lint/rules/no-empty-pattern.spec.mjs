import { testRule } from '../../../test-support/lint-tester.mjs'

await testRule('no-empty-pattern', 'empty', {
  right: [
    'expect(user).toHaveProperties({ id: 1, tags: [] }, {})',
    'expect(user).toHaveProperties({ meta: equal({}) })',
    'expect(user).toHaveProperties({ ...defaults, pups: [, ...more] })',
    'expect(user).toHaveProperties()',
    'expect({}).toEqual({})',
    "import { haveProperties } from 'hamjest'; haveProperties({})",
  ],
  wrong: [
    'expect(user).toHaveProperties({})',
    'expect(user).not.toHaveProperties({ errors: {} })',
    'expect(users).toEqual([expect.toHaveProperties({ owner: { meta: {} } })])',
    'contain(haveProperties({ pups: [{ id: 1 }, {}] }))',
    { code: 'haveProperties<User>({ meta: {} as Meta })', hasTypes: true },
  ],
})
