// The entries for the expect package and for Playwright, compiled and run as ESM and as CommonJS, and a feature of Vitest 5.
import assert from 'node:assert/strict'
import { it } from 'node:test'
import { succeeding } from '../../scripts/hosts.mjs'
import { hostNamed } from '../support/hosts.mjs'
import { assertPassed } from '../support/outcomes.mjs'
import { assertStrictWorksIn } from '../support/strict.mjs'
import { launchOptions } from '../support/suite.mjs'

async function compiled(host, fixtures, type) {
  const compilerOptions = {
    strict: true,
    target: 'es2022',
    module: 'nodenext',
    types: ['node'],
    rootDir: '.',
    outDir: 'out',
  }
  const project = host.projectWith(fixtures).write({ 'package.json': { type }, 'tsconfig.json': { compilerOptions } })
  await succeeding(project.run('tsc'))
  return project
}

for (const type of ['module', 'commonjs']) {
  for (const name of ['jest29', 'jest30']) {
    it(`the expect of ${name} works under node:test as ${type}`, async () => {
      const project = await compiled(hostNamed(name), 'expect-entry', type)
      assert.match((await succeeding(project.run('node', ['--test', 'out/dogs.js']))).output, /pass 2/)
    })
  }

  it(`Playwright works in Chromium as ${type}`, async () => {
    const project = await compiled(hostNamed('applications-jest'), 'playwright', type)
    const config = { testMatch: '*.check.ts', timeout: 90_000, use: { launchOptions: launchOptions() } }
    project.write({ 'playwright.config.mjs': `export default ${JSON.stringify(config)}` })
    assert.match((await succeeding(project.run('playwright', ['test']))).output, /5 passed/)
  })
}

it('gives the expect package strict types', async () =>
  assertStrictWorksIn(await compiled(hostNamed('jest30'), 'expect-entry', 'module'), 'nimble-matchers/expect'))

it('gives Playwright strict types', async () =>
  assertStrictWorksIn(
    await compiled(hostNamed('applications-jest'), 'playwright', 'module'),
    'nimble-matchers/playwright',
  ))

it('a matcher value picks the calls that vi.when of Vitest 5 answers', async () => {
  const host = hostNamed('vitest5')
  const project = host.child().write({
    'when.check.js': `import { startWith } from 'nimble-matchers'
import { expect, it, vi } from 'vitest'
it('answers', () => {
  const request = vi.fn()
  vi.when(request).calledWith(startWith('GET')).thenReturn(200)
  expect([request('GET /users'), request('PUT /users')]).toEqual([200, undefined])
})`,
  })
  assertPassed(await host.runSpecs(project), 1)
})
