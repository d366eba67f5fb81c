// Waits and the bridge beside real libraries and environments.
import assert from 'node:assert/strict'
import { describe, it } from 'node:test'
import { applicationHosts, hostNamed } from '../support/hosts.mjs'
import { assertPassed } from '../support/outcomes.mjs'
import { assertWorks, SCENARIOS } from '../support/scenarios.mjs'

const IN_JSDOM = {
  jest: { testEnvironment: 'jsdom', setupFilesAfterEnv: ['@testing-library/jest-dom/jest-globals'] },
  vitest: { environment: 'jsdom', setupFiles: ['@testing-library/jest-dom/vitest', 'nimble-matchers/vitest'] },
}

/** By Vitest's name, Jest's. */
const ENVIRONMENTS = { node: 'node', jsdom: 'jsdom', 'happy-dom': '@happy-dom/jest-environment' }

for (const host of applicationHosts()) {
  describe(host.name, () => {
    const run = (args, settings) => host.runSpecs(host.projectWith('applications'), { args, settings })
    it('waits for React', async () => assertPassed(await run(['react.check'], IN_JSDOM[host.runner]), 3))
    it('compares the elements of React 18 and 19', async () =>
      assertPassed(await run(['elements.check'], IN_JSDOM[host.runner]), 4))
    for (const [environment, ofJest] of Object.entries(ENVIRONMENTS)) {
      const settings = host.runner === 'jest' ? { testEnvironment: ofJest } : { environment }
      it(`judges the platform's classes under ${environment}`, async () =>
        assertPassed(await run(['dom.check'], settings), 12))
    }
    it('orders and watches the values of real libraries', async () => {
      const transformIgnorePatterns = ['/node_modules/(?!temporal-)']
      assertPassed(
        await run(['values.check'], {
          ...IN_JSDOM[host.runner],
          ...(host.runner === 'jest' && { transformIgnorePatterns }),
        }),
        8,
      )
    })
    it('compares the decimals of real libraries', async () => assertPassed(await run(['decimals.check']), 26))
    it('judges the responses of a real server', async () => assertPassed(await run(['responses.check']), 15))
    const withOwnResponse =
      host.runner === 'jest'
        ? ['@happy-dom/jest-environment', '@edge-runtime/jest-environment'].map((name) => ({ testEnvironment: name }))
        : [{ environment: 'happy-dom' }]
    for (const settings of withOwnResponse) {
      it(`judges the Response of ${Object.values(settings)}`, async () =>
        assertPassed(await run(['own-response.check'], settings), 2))
    }
    it('judges real streams and mocks', async () => {
      const project = host
        .projectWith('applications')
        .write({ 'deep-mock.js': `export * from '${host.runner}-mock-extended'` })
      const settings = host.runner === 'jest' ? { transformIgnorePatterns: ['/node_modules/(?!sinon)'] } : {}
      assertPassed(await host.runSpecs(project, { args: ['streams.check', 'mocks.check'], settings }), 16)
    })
    it('reads the streams of every library alike', async () => {
      // That polyfill is published only as an ES module.
      const forJest = {
        moduleNameMapper: { '^observable-polyfill/fn$': `${host.modules}/observable-polyfill/observable.js` },
        transformIgnorePatterns: ['/node_modules/(?!observable-polyfill)'],
      }
      const settings = host.runner === 'jest' ? forJest : {}
      assertPassed(await run(['stream-kinds.check', 'real-work.check'], settings), 96)
    })
    for (const TZ of ['UTC', 'America/Los_Angeles', 'Pacific/Kiritimati']) {
      it(`judges the dates of real libraries in ${TZ}`, async () => {
        const settings = host.runner === 'jest' ? { transformIgnorePatterns: ['/node_modules/(?!temporal-)'] } : {}
        assertPassed(
          await host.runSpecs(host.projectWith('applications'), { args: ['dates.check'], settings, env: { TZ } }),
          19,
        )
      })
    }
    it('works with sockets, schemas and mocks', async () =>
      assertPassed(await run(['socket.check', 'schemas.check', 'first-use.check']), 5))
  })
}

it('meets the timeout or a limit with every endless source, under a heap of 512 MB', async () => {
  const project = hostNamed('applications-jest').projectWith('applications')
  const { code, output } = await project.run('node', ['--max-old-space-size=512', 'endless.mjs'])
  assert.equal(code, 0, output)
  assert.equal(output.match(/ 100 had not ended/g)?.length, 6, output)
  assert.equal(output.match(/ 20000 (had not ended|limit of)/g)?.length, 6, output)
})

// Node before 20.16 has no process.getBuiltinModule, and Jest's jsdom hides TextDecoder.
const BYTES_IN_JSDOM = `it('decodes bytes', async () => {
  async function* bytes() { yield Uint8Array.of(0xc3, 0xa9) }
  await expect(bytes()).toSendText('é')
})`

it("reads text under Jest's jsdom on Node 20.9", async () => {
  const host = hostNamed('oldest-node-jest')
  const project = host.projectWith().write({ 'a.check.js': BYTES_IN_JSDOM })
  assertPassed(await host.runSpecs(project, { settings: { testEnvironment: 'jsdom' } }))
})

const IN_EDGE = `import { expect, it } from './runner.js'
it('may not generate code', () => expect(() => new Function('')).toThrow())
it('judges and waits', async () => {
  expect(() => expect(new Headers({ a: '1' })).toHaveEntry('a', '2')).toThrow("expected '2', got '1'")
  await expect(() => 1).toAlways(1, { timeout: 20 })
})`

it('works in the edge environment', async () => {
  const host = hostNamed('applications-jest')
  const project = host.projectWith().write({ 'edge.check.js': IN_EDGE })
  assertPassed(await host.runSpecs(project, { settings: { testEnvironment: '@edge-runtime/jest-environment' } }), 2)
})

it('works on Vitest 3.0', () => {
  const host = hostNamed('oldest-vitest')
  return assertWorks(host, host.projectWith(...SCENARIOS))
})

it('fails a wait from the bare table on Vitest 3.0', async () => {
  const host = hostNamed('oldest-vitest')
  const spec = `import { matchers } from 'nimble-matchers'
import { expect, it } from './runner.js'
expect.extend(matchers)
it('fails', () => expect(() => 1).toEventually(2, { timeout: 20 }))`
  const { tests } = await host.runSpecs(host.projectWith().write({ 'a.check.js': spec }), {
    settings: { setupFiles: [] },
  })
  assert.match(tests[0].messages[0], /Last value: 1/)
})
