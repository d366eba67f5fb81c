import assert from 'node:assert/strict'
import { describe, it } from 'node:test'
import { succeeding } from '../scripts/hosts.mjs'
import { EXPORTS } from '../test-support/pinned/names.js'
import { hosts } from './support/hosts.mjs'
import { assertPassed } from './support/outcomes.mjs'

const LIST_EXPORTS = `import { createRequire } from 'node:module'
const globals = Reflect.ownKeys(globalThis)
const copies = [await import('nimble-matchers'), createRequire(import.meta.url)('nimble-matchers')]
const added = Reflect.ownKeys(globalThis).filter((key) => !globals.includes(key)).map(String)
console.log(JSON.stringify([...copies.map((copy) => Object.keys(copy).sort()), added]))`

const listHelpers = (entry) => `import * as helpers from '${entry}'
import { expect, it } from './runner.js'
it('exports', () => expect(Object.keys(helpers).filter((name) => name !== 'default').sort()).toEqual(['context', 'itBehavesLike', 'sharedExamples']))`

for (const host of hosts) {
  describe(host.name, () => {
    const project = host.projectWith('standalone').write({
      'exports.mjs': LIST_EXPORTS,
      'helpers.check.js': listHelpers(host.entry),
    })
    const node = (...args) => succeeding(project.run('node', args))

    it('exports the same names to ESM and CommonJS, and adds no global', async () => {
      assert.deepEqual(JSON.parse((await node('exports.mjs')).stdout), [EXPORTS, EXPORTS, []])
    })

    it('exports only the spec helpers from the set-up entry', async () => assertPassed(await host.runSpecs(project)))
    it('works under node:test', async () => assert.match((await node('--test', 'node-test.mjs')).output, /pass 1/))
    it("times out under node:test's mock timers", () => node('--test', 'mock-timers.mjs'))
    it("lets a CommonJS and an ESM copy know each other's values", () => node('copies.mjs'))

    // Vitest 5 has its expect built in.
    if (host.name !== 'vitest5') it("extends the runner's expect package on its own", () => node(`${host.runner}.mjs`))
  })
}
