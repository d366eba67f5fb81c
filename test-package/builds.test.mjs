// What has to hold of the two builds in the packed package.
import assert from 'node:assert/strict'
import { readdirSync, statSync } from 'node:fs'
import { join } from 'node:path'
import { it } from 'node:test'
import { succeeding } from '../scripts/hosts.mjs'
import { hosts } from './support/hosts.mjs'

const [host] = hosts

// A label can be in a user's snapshot file, so an entry of labels.json never changes.
for (const build of ['CommonJS', 'ESM']) {
  it(`prints every matcher with its released label from the ${build} build`, async () => {
    const project = host.projectWith('labels')
    const { stdout } = await succeeding(project.run('node', ['print.mjs', build]))
    assert.deepEqual(JSON.parse(stdout), JSON.parse(project.read('labels.json')))
  })
}

/** In kilobytes. A set-up entry that grows past its bound has probably imported round src/bridge/late.ts. */
const SIZE_BOUNDS = {
  'jest.cjs': 21,
  'jest-all.cjs': 21,
  'jest-extended.cjs': 23,
  'extended.cjs': 25,
  'expect.cjs': 16,
  'playwright.cjs': 12,
  'strict.cjs': 0.1,
  'index.cjs': 6,
  'eslint.cjs': 48,
  'core.cjs': 290,
}

it('keeps each CommonJS file within its size', () => {
  const dist = join(host.modules, 'nimble-matchers/dist')
  const files = readdirSync(dist).filter((file) => file.endsWith('.cjs'))
  assert.deepEqual(files.sort(), Object.keys(SIZE_BOUNDS).sort())
  const sizes = files.map((file) => [file, statSync(join(dist, file)).size / 1000])
  assert.deepEqual(
    sizes.filter(([file, size]) => size > SIZE_BOUNDS[file]),
    [],
  )
})
