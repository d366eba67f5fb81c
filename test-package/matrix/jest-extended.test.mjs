// The entries that take jest-extended's place, beside the real one.
import assert from 'node:assert/strict'
import { describe, it } from 'node:test'
import { succeeding } from '../../scripts/hosts.mjs'
import { hosts } from '../support/hosts.mjs'
import { assertPassed } from '../support/outcomes.mjs'
import { blocksOf } from '../support/pages.mjs'

/** How a project sets up jest-extended, as its own README has it. */
const THEIR_SET_UP = {
  jest: { settings: { setupFiles: [], setupFilesAfterEnv: ['jest-extended/all'] }, types: ['jest-extended'] },
  vitest: {
    settings: { setupFiles: ['./set-up.js'] },
    types: ['jest-extended'],
    files: {
      'set-up.js': "import * as matchers from 'jest-extended'\nexpect.extend(matchers)",
      'vitest.d.ts': `import 'vitest'
declare module 'vitest' {
  interface Assertion extends CustomMatchers<void> {}
  interface AsymmetricMatchersContaining extends CustomMatchers<unknown> {}
}`,
    },
  },
}

async function assertExampleWorks(host, { settings, types, files }) {
  const isJest = host.runner === 'jest'
  const compilerOptions = { strict: true, noEmit: true, skipLibCheck: true, module: 'preserve', target: 'es2022' }
  const project = host.child().copy('examples/from-jest-extended')
  project.write({
    'tsconfig.json': { compilerOptions: { ...compilerOptions, types: [isJest ? 'jest' : 'vitest/globals', ...types] } },
    ...(isJest ? {} : { 'mocks.ts': project.read('mocks.ts').replace('jest.fn', 'vi.fn') }),
    ...files,
  })
  await succeeding(project.run('tsc'))
  const found = isJest ? { testMatch: ['<rootDir>/*.test.ts'] } : { include: ['*.test.ts'], globals: true }
  assertPassed(await host.runSpecs(project, { settings: { ...found, ...settings } }), 6)
}

for (const host of hosts) {
  describe(host.name, () => {
    const entry = `${host.entry}/extended`

    it('gives the verdicts of the real jest-extended, but for the listed differences', async () => {
      const settings = { setupFiles: [entry] }
      assertPassed(await host.runSpecs(host.projectWith('extended'), { settings, args: ['oracle.check'] }), 60)
    })

    it('compiles and runs the example with jest-extended', () => assertExampleWorks(host, THEIR_SET_UP[host.runner]))
    it('compiles and runs it unchanged with our entry and the strict types', () =>
      assertExampleWorks(host, { settings: { setupFiles: [entry] }, types: [entry, 'nimble-matchers/strict'] }))

    it("fails the README's assertion as shown, before and after the swap", async () => {
      const { settings, files } = THEIR_SET_UP[host.runner]
      const spec = `it('swaps', () => { ${blocksOf('README.md', 'js')[0]} })`
      const failureWith = async (setUp) => {
        const project = host.child().write({ ...files, 'a.check.js': spec })
        const globals = host.runner === 'vitest' && { globals: true }
        return (await host.runSpecs(project, { settings: { ...setUp, ...globals } })).tests[0].messages[0]
      }
      const [before, after] = blocksOf('README.md', 'console')
      // Vitest prints a value on several lines.
      assert.ok((await failureWith(settings)).includes(host.runner === 'jest' ? before : before.split('\n')[0]))
      assert.ok((await failureWith({ setupFiles: [entry] })).includes(after))
    })

    const runInDom = (spec, setUp) => {
      const project = host.projectWith('extended').write({
        'dom.js': `import '@testing-library/jest-dom/${host.runner === 'jest' ? 'jest-globals' : 'vitest'}'`,
        'theirs.js':
          "import * as table from 'jest-extended'\nimport { expect } from './runner.js'\nexpect.extend(table)",
      })
      const settings = {
        jest: { setupFiles: [], setupFilesAfterEnv: setUp, testEnvironment: 'jsdom' },
        vitest: { setupFiles: setUp, sequence: { setupFiles: 'list' }, environment: 'jsdom' },
      }[host.runner]
      return host.runSpecs(project, { settings, args: [`${spec}.check`] })
    }

    it('works beside jest-dom, listed before or after it', async () => {
      assertPassed(await runInDom('dom', ['./dom.js', entry]))
      assertPassed(await runInDom('dom', [entry, './dom.js']))
    })

    it('leaves jest-extended its methods, listed before or after it', async () => {
      assertPassed(await runInDom('beside', ['./dom.js', './theirs.js', entry]), 2)
      assertPassed(await runInDom('beside', [entry, './dom.js', './theirs.js']), 2)
    })
  })
}
