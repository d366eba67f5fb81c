// matrix/compilers.test.mjs tries the strict entry with other compilers, options and plugins.
import assert from 'node:assert/strict'
import { it } from 'node:test'
import { succeeding } from '../scripts/hosts.mjs'
import { hosts } from './support/hosts.mjs'
import { compileStrictly } from './support/strict.mjs'
import { FLAVOURS } from './support/types.mjs'

for (const host of hosts) {
  for (const flavour of FLAVOURS[host.runner]) {
    it(`${host.name} with ${flavour.name} refuses each slip in words, and nothing else`, () =>
      compileStrictly(host, flavour))
  }
}

it('does nothing at run time', async () => {
  const script = `import { createRequire } from 'node:module'
const globals = Reflect.ownKeys(globalThis)
await import('nimble-matchers/strict')
const exported = createRequire(import.meta.url)('nimble-matchers/strict')
console.log(JSON.stringify([exported, Reflect.ownKeys(globalThis).length - globals.length]))`
  const { stdout } = await succeeding(hosts[0].child().write({ 'main.mjs': script }).run('node', ['main.mjs']))
  assert.deepEqual(JSON.parse(stdout), [{}, 0])
})
