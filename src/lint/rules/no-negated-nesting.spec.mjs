import { testRule } from '../../../test-support/lint-tester.mjs'

await testRule('no-negated-nesting', 'nested', {
  right: [
    "expect(user).toEqual({ name: contain('R') })",
    "expect(user).not.toHaveProperties({ name: contain('R') })",
    'expect(user).not.toEqual({ name: expect.any(String) })',
    "expect(users).toContainEqual({ name: contain('R') })",
    "expect(user).toEqual(expect.objectContaining({ name: contain('R') }))",
    "expect(save).toHaveBeenCalledWith(contain('R'))",
    "expect(contain('R')).not.toEqual({})",
    "expect(user).not.toEqual({ label: String(contain('R')) })",
    "import { contain } from 'hamjest'; expect(user).not.toEqual({ name: contain('R') })",
  ],
  wrong: [
    "expect(user).not.toEqual({ name: contain('R') })",
    "expect(user).not.toStrictEqual(contain('R').and(contain('x')))",
    "expect(promise).resolves.not.toMatchObject({ pups: [haveProperties({ name: contain('R') })] })",
    "expect(user).not.toEqual(expect.objectContaining({ name: expect.not.toStartWith('R') }))",
    "expect(users).not.toContainEqual({ name: contain('R') })",
    "expect(user).not.toHaveProperty('name', contain('R'))",
    "expect(save).not.toHaveBeenCalledWith(1, { name: contain('R') })",
    "expect(save).not.toHaveBeenNthCalledWith(1, contain('R'))",
    "expect(load).not.toHaveReturnedWith(contain('R'))",
    "expect(user).toEqual({ owner: expect.not.objectContaining({ name: contain('R') }) })",
    "const named = { name: contain('R') }; expect([user]).not.toEqual([named])",
    { code: "expect(user).not.toEqual({ name: contain('R') as unknown as string })", hasTypes: true },
  ],
})
