// The specs beside the source, run against the installed package.
import assert from 'node:assert/strict'
import { existsSync, statSync } from 'node:fs'
import { delimiter, join } from 'node:path'
import { succeeding } from '../../scripts/hosts.mjs'

export function suiteOn(host, isWanted = () => true) {
  const isSpec = (path) => statSync(path).isDirectory() || (path.endsWith('.spec.js') && isWanted(path))
  const own = `test-${host.runner}`
  return host
    .child()
    .write({ 'package.json': { type: 'module' } })
    .copy('src', 'src', isSpec)
    .copy('test-support', 'test-support')
    .copy(own, own, (path) => !path.endsWith('hosts'))
}

export async function assertAllPass(running, least) {
  const { output } = await succeeding(running)
  assert.ok(Number(/Tests:? .*?(\d+) passed/.exec(output)[1]) >= least, output)
  assert.doesNotMatch(output, /nimble-matchers does not know/)
}

function findChromium() {
  const found = process.env.PATH.split(delimiter)
    .map((folder) => join(folder, 'chromium'))
    .find((path) => existsSync(path))
  return process.env.CHROMIUM ?? found ?? assert.fail('Put chromium on the PATH, or set CHROMIUM to a browser.')
}

/** For Playwright. The browser is kept from calling home. */
export const launchOptions = () => ({
  executablePath: findChromium(),
  args: [
    '--disable-background-networking',
    '--disable-component-update',
    '--disable-sync',
    '--disable-quic',
    '--no-first-run',
  ],
})

export const suiteArguments = ({ runner }) => [
  ...(runner === 'vitest' ? ['run'] : []),
  '--config',
  `test-${runner}/${runner}.config.mjs`,
]
