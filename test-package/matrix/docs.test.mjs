// Compiles, lints and runs every block of the README and the docs. The failures that they show must be the real ones.
// DOCS=update writes the real failures into the pages.
import assert from 'node:assert/strict'
import { existsSync, readdirSync, readFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { describe, it } from 'node:test'
import { succeeding } from '../../scripts/hosts.mjs'
import { applicationHosts } from '../support/hosts.mjs'
import { guideConfig, lint } from '../support/lint.mjs'
import { assertPassed } from '../support/outcomes.mjs'
import { blocksOf, callsOf, PAGES, showFailures, specOf, steady } from '../support/pages.mjs'

const SWC = ['@swc/jest', { jsc: { target: 'es2022', transform: { react: { runtime: 'automatic' } } } }]
const SETTINGS = {
  jest: { testMatch: ['<rootDir>/*.jest.*'], transform: { '\\.[jt]sx?$': SWC } },
  vitest: { include: ['*.vitest.*'], globals: true },
}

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

const STRICT_PAGE = 'docs/guide/strict-types.md'

/** The README's swap is run beside the real jest-extended. The strict guide's config and error are tested below. */
const OTHER_BLOCKS = { 'README.md': ['js', 'console'], [STRICT_PAGE]: ['json', 'console'] }

/** These show how a slip fails at run time. */
const WRONG_ON_PURPOSE = [
  'expect(user).not.toHaveProperties({ admin: true })',
  "expect({ id: 81, total: 3 }).toMatchDeeply({ total: 3 }, { ignorePaths: ['di'] })",
]

it('has no block that goes untested', () => {
  for (const page of PAGES)
    assert.deepEqual(blocksOf(page), blocksOf(page, 'ts', 'tsx', 'text', ...(OTHER_BLOCKS[page] ?? [])))
})

const anchorOf = (heading) =>
  heading
    .toLowerCase()
    .replace(/[^\w -]/g, '')
    .replaceAll(' ', '-')

it('has no link that leads out of the package, or to no heading', () => {
  const folder = join(applicationHosts()[0].modules, 'nimble-matchers')
  const pages = readdirSync(folder, { recursive: true }).filter((file) => file.endsWith('.md'))
  const isThere = (file, anchor) =>
    existsSync(file) &&
    (!anchor || [...readFileSync(file, 'utf8').matchAll(/^#+ (.*)/gm)].some(([, text]) => anchorOf(text) === anchor))
  const links = pages.flatMap((page) =>
    [
      ...readFileSync(join(folder, page), 'utf8')
        .replace(/```.*?```|`.*?`/gs, '')
        .matchAll(/\]\(([^)#]*)#?([^)]*)\)/g),
    ].map(([link, path, anchor]) => ({
      link: `${page}: ${link}`,
      isGood: isThere(path ? join(folder, dirname(page), path) : join(folder, page), anchor),
    })),
  )
  assert.ok(links.length > 100)
  assert.deepEqual(
    links.filter(({ isGood }) => !isGood),
    [],
  )
})

for (const host of applicationHosts()) {
  describe(host.name, () => {
    const { runner } = host
    const specs = PAGES.map((page) => ({ page, ...specOf(page, runner) })).filter(({ code }) => code)
    const types = [runner === 'jest' ? 'jest' : 'vitest/globals', `${host.entry}/all`, 'node']
    const compilerOptions = {
      types,
      strict: true,
      noEmit: true,
      skipLibCheck: true,
      module: 'preserve',
      target: 'es2022',
      jsx: 'react-jsx',
    }
    const project = host.child().write({
      'eslint.config.mjs': guideConfig(runner),
      ...Object.fromEntries(specs.map(({ file, code }) => [file, code])),
      'tsconfig.json': { compilerOptions, exclude: [specOf(STRICT_PAGE, runner).file] },
      'tsconfig.strict.json': { compilerOptions: { ...compilerOptions, types: [...types, 'nimble-matchers/strict'] } },
    })

    it('compiles the examples', () => succeeding(project.run('tsc')))
    it('compiles them with the strict entry, but for the lines that are wrong on purpose', async () => {
      const { output } = await project.run('tsc', ['--project', 'tsconfig.strict.json'])
      const lineOf = (_error, file, number) => project.read(file).split('\n')[number - 1].trim()
      const refused = output
        .replace(/^(\S+)\((\d+),\d+\): error TS2684.*/gm, lineOf)
        .split('\n')
        .filter(Boolean)
      assert.deepEqual(refused.sort(), [...WRONG_ON_PURPOSE].sort(), output)
    })

    if (runner === 'vitest') {
      it("gives the error that the strict guide shows, with the guide's config", async () => {
        const { file, code } = specOf(STRICT_PAGE, runner)
        const [config] = blocksOf(STRICT_PAGE, 'json')
        const guide = host.child().write({
          'tsconfig.json': { compilerOptions: { ...compilerOptions, ...JSON.parse(config).compilerOptions } },
          [file]: code.replace('// @ts-expect-error', ''),
        })
        const { output } = await guide.run('tsc')
        assert.deepEqual([output.replace(/^.*?TS\d+: /, '').trim()], blocksOf(STRICT_PAGE, 'console'))
      })
    }

    it("passes them through the guide's lint rules", async () =>
      assert.deepEqual(
        await lint(
          project,
          specs.map(({ file }) => file),
        ),
        [],
      ))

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
      if (process.env.DOCS === 'update' && runner === 'vitest')
        for (const { page } of specs) showFailures(page, seen[page])
      assert.deepEqual(seen, shown)
    })

    it('gives each call in a table the result that stands beside it', async () => {
      const pages = PAGES.filter((page) => callsOf(page).length > 0)
      const files = Object.fromEntries(pages.map((page) => [specOf(page, runner).file, callsSpec(page, runner)]))
      assertPassed(
        await host.runSpecs(host.child().write(files), { settings: SETTINGS[runner] }),
        pages.flatMap(callsOf).length,
      )
    })
  })
}
