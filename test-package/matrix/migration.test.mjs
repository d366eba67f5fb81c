// The tables of docs/from-jest-extended.md and docs/from-chai.md, against the real libraries.
import assert from 'node:assert/strict'
import { it } from 'node:test'
import { hostNamed } from '../support/hosts.mjs'
import { assertPassed } from '../support/outcomes.mjs'
import { rowsOf } from '../support/pages.mjs'

it('agrees with jest-extended and Chai on every row, but for the differences that it lists', async () => {
  const host = hostNamed('applications-vitest')
  const result = await host.runSpecs(
    host.projectWith('migration').write({ 'chai-copy.js': host.read('node_modules/chai/index.js') }),
  )
  assertPassed(result)
  const firstNames = ['docs/from-jest-extended.md', 'docs/from-chai.md']
    .flatMap(rowsOf)
    .flatMap(([there]) => /^`(?!expect\()([\w.]+)/.exec(there)?.[1] ?? [])
  const tested = result.tests.map(({ title }) => title.split(' ').at(-1))
  assert.ok(firstNames.length > 35)
  assert.deepEqual(
    firstNames.filter((name) => !tested.includes(name)),
    [],
  )
})
