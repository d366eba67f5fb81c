import { readFileSync } from 'node:fs'
import { it } from 'node:test'
import { hostNamed, hosts } from '../support/hosts.mjs'
import { assertAllPass, launchOptions, suiteArguments, suiteOn } from '../support/suite.mjs'

const browserConfig = () => `import { playwright } from '@vitest/browser-playwright'
import config from './test-vitest/vitest.config.mjs'
const launchOptions = ${JSON.stringify(launchOptions())}
const browser = { enabled: true, headless: true, screenshotFailures: false, provider: playwright({ launchOptions }), instances: [{ browser: 'chromium' }] }
// Vite reloads the page in mid-run if it finds a dependency late.
const optimizeDeps = { include: ['nimble-matchers', 'nimble-matchers/vitest', 'nimble-matchers/vitest/all', 'nimble-matchers/vitest/extended', 'fast-check', 'zod', 'valibot', 'arktype'] }
export default { ...config, optimizeDeps, server: { fs: { allow: ['..'] } }, test: { ...config.test, browser } }`

/** The specs whose subject depends on the runner or the platform. The engine's own run once for each runner, in `npm test`. */
const FACING_A_HOST =
  /[\\/]src[\\/](bridge|extended|waiting|spec|packs|values|print)[\\/]|(testers|examples|examples\.generated|editor-diff|render|passAssertions|captor|emit|recordEvents|throwError|beKindOf|equal|slips|matcher|apply|define)\.spec\.js$/
const facesAHost = (path) => FACING_A_HOST.test(path)

for (const host of [...hosts, ...['oldest-vitest', 'newest-node-jest', 'newest-node-vitest'].map(hostNamed)]) {
  const { runner } = host
  it(`${host.name} passes the specs that face a host`, () =>
    assertAllPass(suiteOn(host, facesAHost).run(runner, suiteArguments(host)), 900))

  if (host.name !== 'vitest4') continue
  it(`${host.name} passes those that need nothing of Node in Chromium`, () => {
    const project = suiteOn(host, (path) => facesAHost(path) && !readFileSync(path, 'utf8').includes("from 'node:"))
    project.write({ 'vitest.config.mjs': browserConfig() })
    return assertAllPass(project.run(runner, ['run']), 700)
  })
}

const OF_WAITS_AND_PLATFORM = /[\\/]src[\\/](waiting|values|packs[\\/](http|streams))[\\/]/

for (const host of ['node24-jest', 'node24-vitest'].map(hostNamed)) {
  it(`${host.name} passes the specs of waits and of platform objects`, () => {
    const project = suiteOn(host, (path) => OF_WAITS_AND_PLATFORM.test(path))
    return assertAllPass(project.run(host.runner, suiteArguments(host)), 400)
  })
}
