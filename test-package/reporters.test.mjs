// What editors get through the runners' reporter interfaces.
import assert from 'node:assert/strict'
import { it } from 'node:test'
import { hosts } from './support/hosts.mjs'

const SPEC = `import { expect, it } from './runner.js'
const looped = (n) => { const value = { n }; value.self = value; return value }
it('plain', () => expect(looped(1n)).toMatchDeeply(looped(2n)))
it('resolves', () => expect(Promise.resolve(looped(1n))).resolves.toMatchDeeply(looped(2n)))
it('waits', () => expect(() => looped(1n)).toEventually(looped(2n), { timeout: 5 }))
it('soft', () => (expect.soft ?? expect)(looped(1n)).toMatchDeeply(looped(2n)))`

const REPORTERS = {
  jest: `onTestCaseResult(_test, { failureDetails }) { seen.push(failureDetails[0].matcherResult) }
    onRunComplete() { save() }`,
  vitest: `onTestCaseResult(test) { seen.push(test.result().errors[0]) }
    onTestRunEnd() { save() }`,
}

const reporterFor = (runner) => `import { writeFileSync } from 'node:fs'
const seen = []
const save = () => writeFileSync('seen.json', JSON.stringify(seen.map(({ actual, expected, diff }) => ({ actual, expected, diff }))))
export default class { ${REPORTERS[runner]} }`

for (const host of hosts) {
  it(`${host.name} hands a reporter two texts, and prints no second diff`, async () => {
    const project = host.projectWith().write({ 'a.check.js': SPEC, 'reporter.mjs': reporterFor(host.runner) })
    const args =
      host.runner === 'jest' ? ['--reporters=default', '--reporters=./reporter.mjs'] : ['--reporter=./reporter.mjs']
    // Jest's results come through --json, which a cycle or a bigint would crash.
    const { output, tests } = await host.runSpecs(project, { args })
    assert.equal(tests.length, 4)
    const seen = JSON.parse(project.read('seen.json'))
    assert.equal(seen.length, 4)
    for (const { actual, expected, diff } of seen) {
      assert.match(actual, /^ {2}n: 1n,$/m)
      assert.equal(expected, actual.replace('1n', '2n'))
      assert.equal(diff, undefined)
    }
    assert.doesNotMatch(output, /^ *- Expected/m)
  })
}
