// Compiles, lints and runs every block of the README and the docs. The failures that they show must be the real ones.
import assert from 'node:assert/strict'
import { describe, it } from 'node:test'
import { succeeding } from '../../scripts/hosts.mjs'
import { applicationHosts } from '../support/hosts.mjs'
import { assertPassed } from '../support/outcomes.mjs'
import { blocksOf, callsOf, PAGES, specOf, steady } from '../support/pages.mjs'

const LINT_PAGE = 'docs/guide/lint.md'
const [lintConfig] = blocksOf(LINT_PAGE, 'js')

const SWC = ['@swc/jest', { jsc: { target: 'es2022', transform: { react: { runtime: 'automatic' } } } }]
const SETTINGS = {
  jest: { testMatch: ['<rootDir>/*.jest.*'], transform: { '\\.[jt]sx?$': SWC } },
  vitest: { include: ['*.vitest.*'], globals: true },
}

const FORGETFUL = `import { assertThat, eventually, waitUntil } from 'nimble-matchers'
it('asserts', () => { assertThat(1, 1) })
it('waits', async () => { await waitUntil((done) => done()) })
it('gets a value', async () => { await eventually(() => 1, 1) })
it('forgets a method', () => { expect(() => 1).toEventually(1) })
it('forgets waitUntil', () => { waitUntil((done) => done()) })
it('forgets eventually', () => { eventually(() => 1, 1) })
it('asserts nothing', () => {})`

const DROPPING = `import { evaluate, evaluateAsync, mismatch, sendValues } from 'nimble-matchers'
export const both = (a: number) => evaluate(a, 1) && evaluate(a, 2)
export const each = (list: number[]) => list.every((n) => evaluate(n, 1))
export const range = (n: number) => (n > 5 || mismatch('small')) && n < 9
export const fine = (n: number) => n > 5 || mismatch('small')
export const forgetful = () => {
  expect(1).toMeetAsync(sendValues([]))
  expect(1).toSendValues([])
  evaluateAsync(1, 1)
  expect(1).toMeet(1)
}`

const TYPED_RULES = `import config from './eslint.config.mjs'
const rules = { '@typescript-eslint/no-floating-promises': 'error', '@typescript-eslint/no-unnecessary-condition': 'error' }
export default [config[0], { files: ['*.ts'], languageOptions: { parserOptions: { projectService: true } }, rules }]`

/** Runs a page's calls after its code, with every export at hand, and names the result of each. */
const callsSpec = (page, runner) => `import * as nimble from 'nimble-matchers'
${specOf(page, runner).code.replace(/^it\(/gm, 'it.skip(')}
Object.assign(globalThis, nimble${runner === 'jest' ? ', { vi: jest }' : ''})
const resultOf = ({ name, message }) =>
  name === 'TypeError' || /Invalid: +TypeError/.test(message) ? 'Bad argument' : /with or without .not/.test(message) ? 'Invalid' : 'Fails'
${callsOf(page)
  .map(
    ({ call, result }) =>
      `it(${JSON.stringify(call)}, async () => expect(await (async () => ${call})().then(() => 'Passes', resultOf)).toBe('${result}'))`,
  )
  .join('\n')}`

const ALIASED = `const fail = () => { throw new RangeError('far') }
it('fails by one name', () => { expect(fail).toThrowError({ errorType: TypeError, message: 'far' }) })
it('fails by the other', () => { expect(fail).toThrow({ errorType: TypeError, message: 'far' }) })`

it('has no block that goes untested', () => {
  for (const page of PAGES)
    assert.deepEqual(blocksOf(page), page === LINT_PAGE ? [lintConfig] : blocksOf(page, 'ts', 'tsx', 'text'))
})

for (const host of applicationHosts()) {
  describe(host.name, () => {
    const { runner } = host
    const specs = PAGES.map((page) => ({ page, ...specOf(page, runner) })).filter(({ code }) => code)
    const projectWith = (files) => host.child().write({ 'eslint.config.mjs': lintConfig, ...files })
    const types = [runner === 'jest' ? 'jest' : 'vitest/globals', `${host.entry}/all`]
    const compilerOptions = {
      types,
      strict: true,
      noEmit: true,
      skipLibCheck: true,
      module: 'preserve',
      target: 'es2022',
      jsx: 'react-jsx',
    }
    const project = projectWith({
      ...Object.fromEntries(specs.map(({ file, code }) => [file, code])),
      'tsconfig.json': { compilerOptions },
    })

    it('compiles the examples', () => succeeding(project.run('tsc')))
    it("passes them through the guide's lint rules", () =>
      succeeding(project.run('eslint', ['--max-warnings=0', ...specs.map(({ file }) => file)])))

    it('runs them, with the failures that are shown', async () => {
      const { tests, output } = await host.runSpecs(project, { settings: SETTINGS[runner] })
      assert.doesNotMatch(output, /not wrapped in act/)
      const seen = {}
      const shown = {}
      for (const { page, file } of specs) {
        const own = tests.filter((test) => test.file === file)
        assert.ok(own.length > 0, output)
        seen[page] = own.flatMap(({ messages }) => messages).map((message) => steady(message.replace(/^Error: /, '')))
        shown[page] = blocksOf(page, 'text').map(steady)
      }
      assert.deepEqual(seen, shown)
    })

    it('flags a wait that is not awaited, and takes our helpers for assertions', async () => {
      const file = `slips.${runner}.ts`
      const { stdout } = await projectWith({ [file]: FORGETFUL }).run('eslint', ['--format=json', file])
      assert.deepEqual(
        JSON.parse(stdout)[0].messages.map(({ line, ruleId }) => `${line} ${ruleId}`),
        [`5 ${runner}/valid-expect`, '6 no-restricted-syntax', '7 no-restricted-syntax', `8 ${runner}/expect-expect`],
      )
    })

    it('gives each call in a table the result that stands beside it', async () => {
      const pages = PAGES.filter((page) => callsOf(page).length > 0)
      const files = Object.fromEntries(pages.map((page) => [specOf(page, runner).file, callsSpec(page, runner)]))
      assertPassed(
        await host.runSpecs(host.child().write(files), { settings: SETTINGS[runner] }),
        pages.flatMap(callsOf).length,
      )
    })

    it('flags a dropped answer and a floating promise, with and without types', async () => {
      const file = `dropping.${runner}.ts`
      const linted = projectWith({ [file]: DROPPING, 'typed.mjs': TYPED_RULES, 'tsconfig.json': { compilerOptions } })
      const linesFlagged = async (rule, ...args) => {
        const [{ messages }] = JSON.parse((await linted.run('eslint', ['--format=json', ...args, file])).stdout)
        return messages.filter(({ ruleId }) => rule.test(ruleId)).map(({ line }) => line)
      }
      assert.deepEqual(await linesFlagged(/restricted-syntax|valid-expect$/), [2, 3, 4, 7, 8, 9])
      assert.deepEqual(await linesFlagged(/floating|unnecessary/, '--config=typed.mjs'), [2, 3, 4, 7, 8, 9])
    })

    it('still fails a failing test after --fix', async () => {
      const file = `aliased.${runner}.js`
      const fixed = projectWith({ [file]: ALIASED })
      await fixed.run('eslint', ['--fix', '--rule', `${runner}/no-alias-methods: error`, file])
      assert.notEqual(fixed.read(file), ALIASED)
      const { tests } = await host.runSpecs(fixed, { settings: SETTINGS[runner] })
      assert.deepEqual(
        tests.map(({ messages }) => /a kind of TypeError/.test(messages[0])),
        [true, true],
      )
    })
  })
}
