// The specs beside the source, run against the installed package.

import assert from 'node:assert/strict'
import { existsSync, readFileSync, statSync } from 'node:fs'
import { delimiter, join } from 'node:path'
import { it } from 'node:test'
import { succeeding } from '../../scripts/hosts.mjs'
import { hosts } from '../support/hosts.mjs'

function suiteOn(host, isWanted = () => true) {
  const isSpec = (path) => statSync(path).isDirectory() || (path.endsWith('.spec.js') && isWanted(path))
  const own = `test-${host.runner}`
  return host
    .child()
    .write({ 'package.json': { type: 'module' } })
    .copy('src', 'src', isSpec)
    .copy('test-support', 'test-support')
    .copy(own, own, (path) => !path.endsWith('hosts'))
}

async function assertAllPass(running, least) {
  const { output } = await succeeding(running)
  assert.ok(Number(/Tests:? .*?(\d+) passed/.exec(output)[1]) >= least, output)
}

function findChromium() {
  const found = process.env.PATH.split(delimiter)
    .map((folder) => join(folder, 'chromium'))
    .find((path) => existsSync(path))
  return process.env.CHROMIUM ?? found ?? assert.fail('Put chromium on the PATH, or set CHROMIUM to a browser.')
}

const browserConfig = () => `import { playwright } from '@vitest/browser-playwright'
import config from './test-vitest/vitest.config.mjs'
const launchOptions = ${JSON.stringify({
  executablePath: findChromium(),
  args: [
    '--disable-background-networking',
    '--disable-component-update',
    '--disable-sync',
    '--disable-quic',
    '--no-first-run',
  ],
})}
const browser = { enabled: true, headless: true, screenshotFailures: false, provider: playwright({ launchOptions }), instances: [{ browser: 'chromium' }] }
// Vite reloads the page in mid-run if it finds a dependency late.
const optimizeDeps = { include: ['nimble-matchers', 'nimble-matchers/vitest', 'fast-check', 'zod', 'valibot', 'arktype'] }
export default { ...config, optimizeDeps, server: { fs: { allow: ['..'] } }, test: { ...config.test, browser } }`

for (const host of hosts) {
  const { runner } = host
  const args = [...(runner === 'vitest' ? ['run'] : []), '--config', `test-${runner}/${runner}.config.mjs`]
  it(`${host.name} passes the whole suite`, () => assertAllPass(suiteOn(host).run(runner, args), 1_700))

  if (host.name !== 'vitest4') continue
  it(`${host.name} passes every spec that needs nothing of Node in Chromium`, () => {
    const project = suiteOn(host, (path) => !readFileSync(path, 'utf8').includes("from 'node:"))
    project.write({ 'vitest.config.mjs': browserConfig() })
    return assertAllPass(project.run(runner, ['run']), 1_400)
  })
}
