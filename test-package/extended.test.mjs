// The entries that take jest-extended's place. matrix/jest-extended.test.mjs runs them beside the real one.
import { describe, it } from 'node:test'
import { hosts } from './support/hosts.mjs'
import { assertFailedAsMarked, assertPassed } from './support/outcomes.mjs'
import { STRICT_IMPORT } from './support/strict.mjs'
import { compile, FLAVOURS } from './support/types.mjs'

const LACKING = `import { expect, it } from './runner.js'
it('lacks them', () => expect(['toIncludeSameMembers', 'pass'].filter((name) => name in expect(1))).toEqual([]))`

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

    for (const flavour of FLAVOURS[host.runner]) {
      const settings = { fixtures: 'types-extended', options: { types: ['node', ...flavour.types, entry] } }
      it(`compiles calls that were written for jest-extended, with ${flavour.name}`, () =>
        compile(host, flavour, settings))
      if (flavour === FLAVOURS[host.runner][0])
        it('compiles them with the strict entry', () => compile(host, flavour, { ...settings, files: STRICT_IMPORT }))
    }
  })
}
