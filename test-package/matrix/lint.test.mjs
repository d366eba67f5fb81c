// The ESLint plugin, from the packed package.
import assert from 'node:assert/strict'
import { readdirSync } from 'node:fs'
import { join } from 'node:path'
import { describe, it } from 'node:test'
import { succeeding } from '../../scripts/hosts.mjs'
import { applicationHosts, hostNamed } from '../support/hosts.mjs'
import { guideConfig, lint } from '../support/lint.mjs'

const tools = hostNamed('applications-jest')

for (const LINTER of ['eslint', 'eslint9', 'oxlint']) {
  it(`passes the specs of the rules on ${LINTER}`, async () => {
    const project = tools
      .child()
      .copy('src/lint', 'src/lint')
      .copy('test-support/lint-tester.mjs', 'test-support/lint-tester.mjs')
    const specs = readdirSync(join(project.folder, 'src/lint/rules'))
      .filter((file) => file.endsWith('.spec.mjs'))
      .map((file) => `src/lint/rules/${file}`)
    const { output } = await succeeding(project.run('node', ['--test', ...specs], { env: { LINTER } }))
    assert.ok(Number(/pass (\d+)/.exec(output)[1]) > 300, output)
  })
}

const LOADING = `import { createRequire } from 'node:module'
import plugin, * as named from 'nimble-matchers/eslint'
const require = createRequire(import.meta.url)
const isOne = require('nimble-matchers/eslint') === plugin && plugin.configs.jest.plugins['nimble-matchers'] === plugin
console.log(JSON.stringify([Object.keys(named), isOne, Object.keys(require.cache).length, plugin.meta.version === require('nimble-matchers/package.json').version]))`

it('is one object to import and require, and loads no other file', async () => {
  const { stdout } = await succeeding(tools.child().write({ 'load.mjs': LOADING }).run('node', ['load.mjs']))
  assert.deepEqual(JSON.parse(stdout), [['assertFunctionNames', 'configs', 'default'], true, 1, true])
})

const typedConfig = (linter, imports) => `import { defineConfig } from '${linter}/config'
${imports}
export const config = defineConfig(nimble.configs.jest, nimble.configs.vitest, {
  plugins: { 'nimble-matchers': nimble },
  rules: { 'jest/expect-expect': ['error', { assertFunctionNames: nimble.assertFunctionNames }] },
})`

it('has types for defineConfig', () => {
  const compilerOptions = { strict: true, noEmit: true, skipLibCheck: true, module: 'nodenext', types: [] }
  const files = ['eslint', 'eslint9'].flatMap((linter) => [
    [`${linter}.mts`, typedConfig(linter, "import nimble from 'nimble-matchers/eslint'")],
    [`${linter}.cts`, typedConfig(linter, "import nimble = require('nimble-matchers/eslint')")],
  ])
  return succeeding(
    tools
      .child()
      .write({ ...Object.fromEntries(files), 'tsconfig.json': { compilerOptions } })
      .run('tsc'),
  )
})

// With every name taken for one of ours, the rules follow each path through code that nobody wrote for them.
const ON_ANY_CODE = `import { readFileSync } from 'node:fs'
import { Linter } from 'eslint'
import nimble from 'nimble-matchers/eslint'
import typescript from 'typescript-eslint'
const config = [{ files: ['*.ts'], languageOptions: { parser: typescript.parser }, ...nimble.configs.jest }]
let reports = 0
for (const file of process.argv.slice(2))
  for (const call of ['nimble.part', 'nimble.waitUntil', 'nimble.haveProperties', 'expect(1).rejects.not.toThrow']) {
    const code = readFileSync(file, 'utf8').replace(/(?<=[=(,:?[|&!] ?)(?!async|function|if|super|import)[a-z]\\w*(?=\\((?![^()]*\\) ?[{:]))/g, call)
    const messages = new Linter().verify("import * as nimble from 'nimble-matchers';" + code, config, 'any.ts')
    reports += messages.filter(({ ruleId }) => ruleId?.startsWith('nimble')).length
  }
console.log(reports)`

it('does not crash on any code', async () => {
  const project = tools
    .child()
    .write({ 'any.mjs': ON_ANY_CODE })
    .copy('src/compare', 'compare')
    .copy('src/lint', 'lint')
  const { stdout } = await succeeding(
    project.run('sh', ['-c', 'node any.mjs compare/*.ts compare/*/*.ts lint/*.ts lint/*/*.ts']),
  )
  assert.ok(Number(stdout) > 50, stdout)
})

it('writes code that parses, whatever an assertion holds', async () => {
  const project = tools.child().copy('test-package/fixtures/lint').copy('src/lint', 'lint')
  const { stdout } = await succeeding(project.run('sh', ['-c', 'node any-expression.mjs lint/*.ts lint/*/*.ts']))
  assert.deepEqual(JSON.parse(stdout), { fixed: true, fatal: [] })
})

const FORGETFUL = `import { assertThat, eventually, waitUntil } from 'nimble-matchers'
it('asserts', () => { assertThat(1, 1) })
it('waits', async () => { await waitUntil((done) => done()) })
it('gets a value', async () => { await eventually(() => 1, 1) })
it('forgets a method', () => { expect(() => 1).toEventually(1) })
it('forgets waitUntil', () => { waitUntil((done) => done()) })
it('gives labels', () => expect(Promise.reject(1)).rejects.toThrow({ errorType: RangeError }))
it('asserts nothing', () => {})`

const WITH_JSX = "it('renders', () => { expect((): unknown => <p>a</p>).toEventually(1) })"

const ALIASED = `const fail = () => { throw new RangeError('far') }
it('fails by one name', () => { expect(fail).toThrowError({ errorType: TypeError, message: 'far' }) })
it('fails by the other', () => { expect(fail).toThrow({ errorType: TypeError, message: 'far' }) })`

for (const host of applicationHosts()) {
  describe(host.name, () => {
    const { runner } = host
    const projectWith = (files) => host.child().write({ 'eslint.config.mjs': guideConfig(runner), ...files })
    const slips = `slips.${runner}.ts`

    for (const linter of ['eslint', 'eslint9']) {
      it(`works beside the runner's recommended rules on ${linter}`, async () => {
        // No file is named on the command line, so the config has to find them.
        const project = projectWith({ [slips]: FORGETFUL, 'view.test.tsx': WITH_JSX })
        assert.deepEqual(await lint(project, [], linter), [
          `${slips}:5 nimble-matchers/await-async`,
          `${slips}:6 nimble-matchers/await-async`,
          ...(runner === 'jest' ? [`${slips}:7 nimble-matchers/no-ignored-labels`] : []),
          `${slips}:8 ${runner}/expect-expect`,
          'view.test.tsx:1 nimble-matchers/await-async',
        ])
      })
    }

    it('leaves a config of selectors working', async () => {
      const project = projectWith({ [slips]: FORGETFUL }).copy('test-package/fixtures/lint')
      assert.deepEqual(await lint(project, ['--config=selectors.config.mjs', slips]), [
        `${slips}:5 ${runner}/valid-expect`,
        `${slips}:6 no-restricted-syntax`,
        `${slips}:8 ${runner}/expect-expect`,
      ])
    })

    it('has nothing to say of the examples', async () => {
      const config = `import nimble from 'nimble-matchers/eslint'
import typescript from 'typescript-eslint'
export default [{ ...typescript.configs.base, files: ['**/*.{js,ts}'] }, nimble.configs.${runner}]`
      assert.deepEqual(
        await lint(projectWith({ 'eslint.config.mjs': config }).copy('examples', 'examples'), ['examples']),
        [],
      )
    })

    it('still fails a failing test after the fix of no-alias-methods', async () => {
      const file = 'aliased.check.js'
      const fixed = projectWith({ [file]: ALIASED })
      await lint(fixed, ['--fix', '--rule', `${runner}/no-alias-methods: error`, file])
      assert.notEqual(fixed.read(file), ALIASED)
      const { tests } = await host.runSpecs(fixed, { settings: runner === 'vitest' ? { globals: true } : {} })
      assert.deepEqual(
        tests.map(({ messages }) => /a kind of TypeError/.test(messages[0])),
        [true, true],
      )
    })
  })
}
