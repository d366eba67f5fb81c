// This release beside a copy of an earlier one, as a team's package of matchers brings about.
import assert from 'node:assert/strict'
import { cpSync } from 'node:fs'
import { join } from 'node:path'
import { describe, it } from 'node:test'
import { builtRelease, RELEASES } from '../../scripts/releases.mjs'
import { hostNamed } from '../support/hosts.mjs'
import { assertPassed } from '../support/outcomes.mjs'

/** 0.3.0 is the first release with `addMatchers` and async matchers. */
const VERSIONS = Object.keys(RELEASES).slice(Object.keys(RELEASES).indexOf('0.3.0'))

const addingMatchers = (module, name) => `import { addMatchers, haveSizeOf, resolveTo } from '${module}'
addMatchers({ beSingleIn${name}: () => haveSizeOf(1), giveOneIn${name}: () => resolveTo(1) })`

async function projectWithCopyOf(version, host) {
  const project = host.projectWith('older-release').write({
    'add-current.js': addingMatchers('nimble-matchers', 'Current'),
    'add-older.js': addingMatchers('older', 'Older'),
  })
  cpSync(await builtRelease(version), join(project.folder, 'node_modules/older'), { recursive: true })
  return project
}

/** By title, the set-up files. Each release calls `addMatchers` before an entry in some, and after it in others. */
const setUpsFor = ({ runner }) => {
  const [ours, older] = [`nimble-matchers/${runner}/all`, `older/${runner}/all`]
  return {
    'our entry': ['./add-older.js', ours, './add-current.js'],
    'its entry': ['./add-current.js', older, './add-older.js'],
    'our entry and then its': [ours, './add-older.js', older, './add-current.js'],
    'its entry and then ours': [older, './add-current.js', ours, './add-older.js'],
  }
}

for (const version of VERSIONS) {
  describe(`beside ${version}`, () => {
    for (const host of ['jest30', 'vitest4'].map(hostNamed)) {
      const env = { OLDER_VERSION: version }

      it(`${host.name} nests the matchers of one release in the other's`, async () =>
        assertPassed(
          await host.runSpecs(await projectWithCopyOf(version, host), { args: ['nesting', 'exact'], env }),
          26,
        ))

      for (const [title, setupFiles] of Object.entries(setUpsFor(host))) {
        it(`${host.name} works with ${title}`, async () => {
          // With no globals, only an entry can tell `addMatchers` where Jest's `expect` is.
          const settings = host.runner === 'jest' ? { injectGlobals: false } : { sequence: { setupFiles: 'list' } }
          const { tests, output } = await host.runSpecs(await projectWithCopyOf(version, host), {
            settings: { setupFiles, ...settings },
            args: ['runner.check'],
          })
          const failed = tests.filter(({ status }) => status !== 'passed')
          assert.deepEqual(
            failed.map(({ title }) => title),
            ['Current forgets to await a wait', 'Older forgets to await a wait'],
            output,
          )
          for (const { messages } of failed) assert.match(messages.join(), /eventually was not awaited/)
          assert.equal(tests.length, 14, output)
        })
      }
    }
  })
}
