import { readFileSync } from 'node:fs'
import { it } from 'node:test'
import { hostNamed, hosts } from '../support/hosts.mjs'
import { assertAllPass, launchOptions, suiteArguments, suiteOn } from '../support/suite.mjs'

const browserConfig = () => `import { playwright } from '@vitest/browser-playwright'
import config from './test-vitest/vitest.config.mjs'
const launchOptions = ${JSON.stringify(launchOptions())}
const browser = { enabled: true, headless: true, screenshotFailures: false, provider: playwright({ launchOptions }), instances: [{ browser: 'chromium' }] }
// Vite reloads the page in mid-run if it finds a dependency late.
const optimizeDeps = { include: ['nimble-matchers', 'nimble-matchers/vitest', 'fast-check', 'zod', 'valibot', 'arktype'] }
export default { ...config, optimizeDeps, server: { fs: { allow: ['..'] } }, test: { ...config.test, browser } }`

for (const host of [...hosts, ...['oldest-vitest', 'newest-node-jest', 'newest-node-vitest'].map(hostNamed)]) {
  const { runner } = host
  it(`${host.name} passes the whole suite`, () => assertAllPass(suiteOn(host).run(runner, suiteArguments(host)), 1_700))

  if (host.name !== 'vitest4') continue
  it(`${host.name} passes every spec that needs nothing of Node in Chromium`, () => {
    const project = suiteOn(host, (path) => !readFileSync(path, 'utf8').includes("from 'node:"))
    project.write({ 'vitest.config.mjs': browserConfig() })
    return assertAllPass(project.run(runner, ['run']), 1_400)
  })
}
