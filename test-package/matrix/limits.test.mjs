import assert from 'node:assert/strict'
import { it } from 'node:test'
import { hosts } from '../support/hosts.mjs'

const MESSAGES = {
  'a cycle': /\.name: expected 'b', got 'a'/,
  'a getter that throws': /\.a: reading it threw .*no entry/,
  'a revoked proxy': /\[0\]: reading it threw .*revoked/,
  'a long string': /index 1,000,000/,
  'a long list in order': /\[900000\]: expected -1, got 900000/,
  'a long list in any order': /Missing: +-1\nExtra: +900000/,
  'a long list of faults': /999,9\d\d more/,
  'deep nesting': /^Error: Limit of 1,000 levels/,
  'an endless generator': /^Error: Limit of 5,000,000 items/,
  'too many pairs': /^Error: Limit of 25,000,000 pair/,
  'a bigint': /\.a: expected 2n, got 1n/,
}

for (const host of hosts) {
  it(`${host.name} gets a short failure for huge and hostile data, in workers with 512 MiB`, async () => {
    const { code, output, tests } = await host.runSpecs(host.projectWith('limits'), {
      args: ['--maxWorkers=2', ...(host.runner === 'jest' ? ['--no-cache'] : [])],
      env: { NODE_OPTIONS: '--max-old-space-size=512' },
      timeout: 300_000,
    })
    assert.equal(code, 1, output)
    assert.deepEqual(tests.map(({ title }) => title).sort(), Object.keys(MESSAGES).sort(), output)
    for (const { title, messages } of tests) {
      const [message = 'it passed'] = messages
      assert.match(message, MESSAGES[title])
      assert.ok(message.length < 4_000 && message.split('\n').length < 60, message)
    }
  })
}
