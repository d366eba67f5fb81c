// Adding the plugin changes no call that worked.
import assert from 'node:assert/strict'
import { describe, it } from 'node:test'
import { hosts } from '../support/hosts.mjs'
import { assertPassed } from '../support/outcomes.mjs'

const extendWith = (table) => `import { expect } from './runner.js'\n${table}\nexpect.extend(table)`
const setUpFilesFor = ({ runner }) => ({
  'runner.setup.js': '',
  'jest-extended.setup.js': extendWith("import * as table from 'jest-extended'"),
  'jest-dom.setup.js': `import '@testing-library/jest-dom/${runner === 'jest' ? 'jest-globals' : runner}'`,
  'user.setup.js': extendWith("const table = { toBeKindOf: (text) => ({ pass: text === 'mine', message: () => '' }) }"),
})

async function runAfter(host, setUp, spec, early = []) {
  const project = host.projectWith('shared-names').write(setUpFilesFor(host))
  const hasDom = spec === 'jest-dom'
  const settings = {
    jest: { setupFiles: early, setupFilesAfterEnv: setUp, testEnvironment: hasDom ? 'jsdom' : 'node' },
    vitest: { setupFiles: setUp, sequence: { setupFiles: 'list' }, environment: hasDom ? 'jsdom' : 'node' },
  }[host.runner]
  return { project, ...(await host.runSpecs(project, { settings, args: [`${spec}.check`] })) }
}

/** With our entry first, as the README has it. */
function runBefore(host, setUp, spec) {
  const entry = `${host.entry}/all`
  return host.runner === 'jest' ? runAfter(host, setUp, spec, [entry]) : runAfter(host, [entry, ...setUp], spec)
}

/** Verdicts, messages, code frames and counts. */
async function observe(running) {
  const { project, tests, frames, output } = await running
  assert.notDeepEqual(tests, [], output)
  // Jest 30 words a promise that settled the wrong way with the name that was called.
  const unaliased = JSON.stringify(tests).replaceAll(/(?<=rejects\.toThrow)Error(?=\(\)\\n\\nReceived promise)/g, '')
  return { tests: JSON.parse(unaliased), frames, counts: project.read('counts') }
}

for (const host of hosts) {
  describe(host.name, () => {
    for (const owner of ['runner', 'jest-extended', 'jest-dom']) {
      it(`leaves the calls of ${owner} as they were`, async () => {
        const theirs = `./${owner}.setup.js`
        const before = await observe(runAfter(host, [theirs], owner))
        assert.deepEqual(new Set(before.tests.map(({ status }) => status)), new Set(['passed', 'failed']))
        assert.ok(before.frames.length >= 4)
        assert.deepEqual(await observe(runAfter(host, [theirs, `${host.entry}/all`], owner)), before)
        if (owner !== 'runner' || host.runner === 'jest')
          assert.deepEqual(await observe(runBefore(host, [theirs], owner)), before)
      })
    }

    it('takes only the calls that the others cannot handle, listed before or after them', async () => {
      const others = ['jest-extended', 'jest-dom', 'user'].map((name) => `./${name}.setup.js`)
      assertPassed(await runAfter(host, [...others, `${host.entry}/all`], 'beyond'), 7)
      assertPassed(await runBefore(host, others, 'beyond'), 7)
    })
  })
}
