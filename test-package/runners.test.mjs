import assert from 'node:assert/strict'
import { describe, it } from 'node:test'
import { hosts } from './support/hosts.mjs'
import { assertPassed } from './support/outcomes.mjs'
import { assertWorks, SCENARIOS } from './support/scenarios.mjs'

const FORGETFUL = `import { expect, it } from './runner.js'
it('forgets', () => { expect(() => 1).toAlways(1, { timeout: 3_600_000 }) })`

const CONCURRENT = `import { it } from './runner.js'
it.concurrent('forgets', ({ expect }) => { expect(() => 1).toAlways(1) })
it.concurrent('awaits', ({ expect }) => expect(() => 1).toAlways(1, { timeout: 20 }))`

const TWO_EXPECTS = `import { expect, it } from './runner.js'
const pause = (milliseconds) => new Promise((resolve) => setTimeout(resolve, milliseconds))
const state = { isOver: false }
it.concurrent('uses the global expect', async () => {
  await pause(10)
  await expect(state).toEventually({ isOver: true }, { timeout: 50_000 })
})
it.concurrent('ends first', async ({ expect }) => {
  await expect(() => 1).toAlways(1, { timeout: 50 })
  void pause(100).then(() => Object.assign(state, { isOver: true }))
})`

const IMPORTING = `import './helpers.js'
import { beforeAll, expect, it } from './runner.js'
beforeAll(() => void expect(() => 1).toAlways(1))
it('forgets', () => void expect(() => 1).toNever(2))`

const DEFINING = `import { itBehavesLike, sharedExamples } from './helpers.js'
import { it } from './runner.js'
itBehavesLike(sharedExamples('a pet', () => it.todo('eats')))`

const EARLY_AROUND_ALL = `import { aroundAll, expect } from './runner.js'
aroundAll(async (run) => {
  const state = { isOver: false }
  const wait = expect(state).toEventually({ isOver: true }, { timeout: 50_000 })
  await run()
  state.isOver = true
  await wait
})`

const PASSING = `import { expect, it } from './runner.js'
it('passes', () => expect([]).toBeEmpty())`

const withFixture = (ending) => `import { expect, it } from './runner.js'
const counting = it.extend({ state: [async ({}, use) => {
  const state = await { count: 1, isOver: false }
  const wait = ${ending === 'await wait' ? 'expect(state).toEventually({ count: 3, isOver: true }, { timeout: 50_000 })' : 'expect(() => state.count).toNever(0, { timeout: 50_000 })'}
  await use(state)
  state.isOver = true
  ${ending}
}, { scope: 'file' }] })
for (const title of ['first', 'second']) counting(title, ({ state }) => void state.count++)`

for (const host of hosts) {
  describe(host.name, () => {
    it("works with the README's set-up line", () => assertWorks(host, host.projectWith(...SCENARIOS)))

    it('fails a run whose only fault is a forgotten await, and leaves no timer to hold it up', async () => {
      const project = host.projectWith().write({ 'only.check.js': FORGETFUL })
      const { code, output } = await host.runSpecs(project, { timeout: 120_000 })
      assert.equal(code, 1, output)
      assert.match(output, /toAlways was not awaited/)
    })

    it('leaves no trace of a wait, and blames no attempt that threw', async () =>
      assertPassed(await host.runSpecs(host.projectWith('traces')), 5))

    if (host.runner !== 'vitest') return
    it('lets a wait live as long as its fixture, and still fails the run if it is forgotten there', async () => {
      const run = (ending) => host.runSpecs(host.projectWith().write({ 'a.check.js': withFixture(ending) }))
      assertPassed(await run('await wait'), 2)
      const { code, output } = await run('state.count = 0; await new Promise((resolve) => setTimeout(resolve, 500))')
      assert.equal(code, 1, output)
      assert.match(output, /to never/)
    })

    it('fails a test that forgets a wait, whatever its context gains', async () => {
      const { tests, output } = await host.runSpecs(host.projectWith('vitest-hooks'), { args: ['forgetting'] })
      assert.equal(tests.length, 8, output)
      for (const { title, messages } of tests) assert.match(messages.join(), /toAlways was not awaited/, title)
    })

    it('lets a wait span aroundEach and aroundAll', { skip: host.name === 'vitest3' }, async () => {
      const run = (FORGETS) => host.runSpecs(host.projectWith('vitest-hooks'), { args: ['around'], env: { FORGETS } })
      assertPassed(await run(''), 4)
      for (const hook of ['aroundEach', 'aroundAll']) {
        const { code, output } = await run(hook)
        assert.equal(code, 1, output)
        assert.match(output, /toEventually was not awaited/)
      }
    })

    it('lets a wait span the aroundAll of an earlier set-up file', { skip: host.name === 'vitest3' }, async () => {
      const project = host.projectWith().write({ 'early.js': EARLY_AROUND_ALL, 'a.check.js': PASSING })
      const settings = { setupFiles: ['./early.js', host.entry], sequence: { setupFiles: 'list' } }
      assertPassed(await host.runSpecs(project, { settings }))
    })

    it("blames the right concurrent test if it uses its context's expect", async () => {
      const { code, tests } = await host.runSpecs(host.projectWith().write({ 'only.check.js': CONCURRENT }))
      assert.equal(code, 1)
      assert.deepEqual(
        tests.map(({ title, status }) => `${title} ${status}`),
        ['forgets failed', 'awaits passed'],
      )
    })

    it('leaves the wait of one concurrent test alone when another ends', async () =>
      assertPassed(await host.runSpecs(host.projectWith().write({ 'only.check.js': TWO_EXPECTS })), 2))

    it('finds a forgotten await without isolation in every file that imports the entry', async () => {
      const files = Object.fromEntries(['a', 'b', 'c'].map((name) => [`${name}.check.js`, IMPORTING]))
      for (const setupFiles of [[host.entry], []]) {
        const settings = { isolate: false, fileParallelism: false, setupFiles }
        const { output, frames } = await host.runSpecs(host.projectWith().write(files), { settings })
        assert.match(output, /Failed Suites 3.*Failed Tests 3/s, output)
        assert.equal(frames.length, 2, output)
      }
    })

    it('refuses a name that two other files defined without isolation', async () => {
      // Vitest runs the shortest file last.
      const asking = "import { itBehavesLike } from './helpers.js'\nitBehavesLike('a pet')"
      const project = host.projectWith().write({ 'a.check.js': DEFINING, 'b.check.js': DEFINING, 'c.check.js': asking })
      const { output } = await host.runSpecs(project, { settings: { isolate: false, fileParallelism: false } })
      assert.match(output, /'a pet' is ambiguous.*a\.check\.js/)
      assert.match(output, /Test Files +1 failed/)
    })
  })
}
