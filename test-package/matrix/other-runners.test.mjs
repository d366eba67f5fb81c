// Bun, Deno, and the recipes that docs/compatibility.md gives for Rstest and Storybook.
import assert from 'node:assert/strict'
import { describe, it } from 'node:test'
import { succeeding } from '../../scripts/hosts.mjs'
import { hostNamed } from '../support/hosts.mjs'
import { blocksOf } from '../support/pages.mjs'
import { assertStrictWorksIn } from '../support/strict.mjs'

const host = hostNamed('other-runners')

const typeCheck = (project, types, include) =>
  succeeding(
    project
      .write({
        'tsconfig.json': {
          compilerOptions: {
            strict: true,
            noEmit: true,
            skipLibCheck: true,
            module: 'preserve',
            target: 'es2022',
            types,
          },
          include,
        },
      })
      .run('tsc'),
  )

describe('Bun', () => {
  const project = host.child().copy('test-package/fixtures/bun')
  const bunTest = (entry, file) => project.run('bun', ['test', '--preload', `nimble-matchers/${entry}`, file])

  it('passes', async () => assert.match((await succeeding(bunTest('bun', 'passing'))).output, /8 pass/))
  it('checks the labels of toThrow', async () =>
    assert.match((await succeeding(bunTest('bun', 'errors'))).output, /5 pass/))
  it('counts assertions, and has its stated limits', async () =>
    assert.match((await succeeding(bunTest('bun', 'counts'))).output, /5 pass/))
  it('has types, and strict ones', async () => {
    await typeCheck(project, ['bun-types', 'nimble-matchers/bun'], ['*.ts'])
    await assertStrictWorksIn(project, 'bun:test')
  })

  it("fails at the user's line", async () => {
    const { output } = await bunTest('bun', 'failing')
    for (const [text, line] of [
      ['to be a kind of String', 5],
      ['to eventually equal 2', 9],
      ['to eventually equal 3', 13],
      ['waitUntil was not awaited', 17],
    ])
      assert.match(output, new RegExp(`${text}(?:(?!\\n +at ).)*\\n +at [^\\n]*failing.test.js:${line}:`, 's'))
    assert.match(output, /1 pass\n 3 fail\n 1 error/)
  })

  for (const entry of ['jest', 'vitest/all']) {
    it(`names its own entry when it is given ${entry}`, async () =>
      assert.match((await bunTest(entry, 'failing')).output, /use nimble-matchers\/bun/))
  }
})

it('loads under Deno with no permission', () => {
  const script =
    "import { assertThat, beKindOf, eventually } from 'nimble-matchers'\nassertThat(await eventually(() => 1, 1), beKindOf(Number))"
  const project = host.child().write({ 'main.mjs': script })
  return succeeding(
    project.run('deno', ['run', '--no-prompt', '--node-modules-dir=manual', 'main.mjs'], {
      env: { DENO_NO_UPDATE_CHECK: '1' },
    }),
  )
})

const recipeFor = (module) =>
  blocksOf('docs/compatibility.md', 'ts').find((block) => block.includes(`from '${module}'`))

const ASSERTIONS = `expect([1, 2]).toContainExactlyInAnyOrder([2, 1])
expect(() => expect(null).not.toHaveSizeOf(1)).toThrow('with or without .not')
await expect(expect(() => 1).toEventually(2, { timeout: 5 })).rejects.toThrow('to eventually equal 2')`

it('runs the recipe for Rstest', async () => {
  const project = host.child().write({
    'setup.ts': recipeFor('@rstest/core'),
    'rstest.config.mjs': "export default { setupFiles: ['./setup.ts'] }",
    'a.test.js': `import { expect, it } from '@rstest/core'\nit('asserts', async () => { ${ASSERTIONS} })`,
  })
  assert.match((await succeeding(project.run('rstest', ['run']))).output, /1 passed|"passedTests": 1/)
})

it('runs the recipe for Storybook', () => {
  const project = host.child().write({ 'main.mjs': `${recipeFor('storybook/test')}\n${ASSERTIONS}` })
  return succeeding(project.run('node', ['main.mjs']))
})
