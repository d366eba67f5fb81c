import assert from 'node:assert/strict'
import { describe, it } from 'node:test'
import { hosts } from './support/hosts.mjs'
import { assertWorks, SCENARIOS } from './support/scenarios.mjs'

const FORGETFUL = `import { expect, it } from './runner.js'
it('forgets', () => { expect(() => 1).toAlways(1, { timeout: 3_600_000 }) })`

for (const host of hosts) {
  describe(host.name, () => {
    it("works with the README's set-up line", () => assertWorks(host, host.projectWith(...SCENARIOS)))

    it('fails a run whose only fault is a forgotten await, and leaves no timer to hold it up', async () => {
      const project = host.projectWith().write({ 'only.check.js': FORGETFUL })
      const { code, output } = await host.runSpecs(project, { timeout: 120_000 })
      assert.equal(code, 1, output)
      assert.match(output, /toAlways was not awaited/)
    })
  })
}
