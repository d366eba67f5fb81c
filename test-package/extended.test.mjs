// The entries that take jest-extended's place. matrix/jest-extended.test.mjs runs them beside the real one.
import { describe, it } from 'node:test'
import { hosts } from './support/hosts.mjs'
import { assertFailedAsMarked, assertPassed } from './support/outcomes.mjs'
import { STRICT_IMPORT } from './support/strict.mjs'
import { compile, FLAVOURS } from './support/types.mjs'

const LACKING = `import { expect, it } from './runner.js'
it('lacks them', () => expect(['toIncludeSameMembers', 'pass'].filter((name) => name in expect(1))).toEqual([]))`

const VITESTS_OWN = `import { expect, it } from './runner.js'
it('passes without looking', () => {
  expect('x').toBeOneOf([])
  expect('x').toSatisfy(async () => false)
})`

const USERS_OWN = `import { expect } from './runner.js'
expect.extend({
  toSatisfy: async (actual, test) => ({ pass: await test(actual), message: () => 'mine' }),
  toBeOneOf: () => ({ pass: false, message: () => 'mine' }),
})`

const USING_USERS_OWN = `import { expect, it } from './runner.js'
it('keeps them', async () => {
  await expect('x').toSatisfy(async () => true)
  expect(() => expect('x').toBeOneOf([])).toThrow('mine')
})`

for (const host of hosts) {
  describe(host.name, () => {
    const entry = `${host.entry}/extended`
    const run = (project, spec) => host.runSpecs(project, { settings: { setupFiles: [entry] }, args: [spec] })

    it("fails on the user's line, and for a forgotten await", async () => {
      const project = host.projectWith('extended')
      assertFailedAsMarked(host, project, await run(project, 'forgetting'))
    })

    it('adds none of the names to /all', async () =>
      assertPassed(await host.runSpecs(host.projectWith().write({ 'a.check.js': LACKING }))))

    if (host.runner === 'vitest') {
      it("leaves Vitest's own methods alone in /all", async () =>
        assertPassed(await host.runSpecs(host.projectWith().write({ 'a.check.js': VITESTS_OWN }))))

      it("leaves a user's method of one of Vitest's names alone", async () => {
        const project = host.projectWith().write({ 'mine.js': USERS_OWN, 'a.check.js': USING_USERS_OWN })
        const settings = { setupFiles: ['./mine.js', entry], sequence: { setupFiles: 'list' } }
        assertPassed(await host.runSpecs(project, { settings }))
      })
    }

    for (const flavour of FLAVOURS[host.runner]) {
      const settings = { fixtures: 'types-extended', options: { types: ['node', ...flavour.types, entry] } }
      it(`compiles calls that were written for jest-extended, with ${flavour.name}`, () =>
        compile(host, flavour, settings))
      if (flavour === FLAVOURS[host.runner][0])
        it('compiles them with the strict entry', () => compile(host, flavour, { ...settings, files: STRICT_IMPORT }))
    }
  })
}
