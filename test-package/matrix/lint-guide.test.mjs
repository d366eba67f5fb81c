// The code and the tables of the lint guides, and the example project that they describe.
import assert from 'node:assert/strict'
import { readFileSync } from 'node:fs'
import { basename, join } from 'node:path'
import { describe, it } from 'node:test'
import { succeeding } from '../../scripts/hosts.mjs'
import { root } from '../../scripts/root.mjs'
import { applicationHosts, hostNamed } from '../support/hosts.mjs'
import { guideConfig, LINT_PAGE, reportsOf } from '../support/lint.mjs'
import { assertPassed } from '../support/outcomes.mjs'
import { blocksOf, rowsOf } from '../support/pages.mjs'

const tools = hostNamed('applications-jest')

const PREFER_PAGE = 'docs/guide/prefer-matcher.md'
const PREFER_MATCHER = ['--rule', 'nimble-matchers/prefer-matcher: warn']
const ourMessages = ({ messages }) => messages.filter(({ ruleId }) => !/^(jest|vitest)\//.test(ruleId))

const IMPORTS = `import { anyPart, bePresent, contain, equal, evaluate, part, startWith } from 'nimble-matchers'
import { abort, form, HttpError, invoice, jobs, load, send, type User, user } from './guide-values'
`

/** Each rule has a flagged example and then a right one, in the order of the guide's headings. */
const RULES = [...readFileSync(join(root, LINT_PAGE), 'utf8').matchAll(/^## ([a-z-]+)$/gm)].map(([, rule]) => rule)
const EXAMPLES = [LINT_PAGE, PREFER_PAGE].flatMap((page) => blocksOf(page, 'ts'))
const examplesMarked = (mark) => EXAMPLES.filter((code) => code.startsWith(`// ${mark}\n`))

/** The lines of an example that check something. In a flagged example, each of them has to be reported. */
const checksIn = (code) => code.split('\n').filter((line) => /\b(expect|part|evaluate)\(/.test(line))

it('flags each wrong example by the rule that it stands under, and no right one', async () => {
  const rules = [...RULES, 'prefer-matcher']
  const [flagged, right] = ['Flagged', 'Right'].map(examplesMarked)
  assert.deepEqual([flagged.length, right.length, EXAMPLES.length], [7, 7, 14])
  const project = tools.child().write({ 'eslint.config.mjs': guideConfig('jest') })
  const expected = {}
  for (const [index, rule] of rules.entries()) {
    project.write({ [`${rule}.flagged.ts`]: IMPORTS + flagged[index], [`${rule}.right.ts`]: IMPORTS + right[index] })
    expected[`${rule}.flagged.ts`] = checksIn(flagged[index]).map(() => `nimble-matchers/${rule}`)
    expected[`${rule}.right.ts`] = []
  }
  const reports = await reportsOf(project, [...PREFER_MATCHER, '*.ts'])
  const seen = reports.map((file) => [basename(file.filePath), ourMessages(file).map(({ ruleId }) => ruleId)])
  assert.deepEqual(Object.fromEntries(seen), expected)
})

it('fixes, suggests and leaves alone what the tables of prefer-matcher say', async () => {
  const rows = rowsOf(PREFER_PAGE)
  const headings = {
    Before: 'fixed',
    'Why it is not fixed': 'suggested',
    'Why no matcher means the same': 'left alone',
  }
  const project = tools.child().write({ 'eslint.config.mjs': guideConfig('jest') })
  const expected = {}
  let kind
  for (const [index, [first, second]] of rows.entries()) {
    kind = headings[first] ?? headings[second] ?? kind
    if (!first.startsWith('`')) continue
    project.write({ [`${index}.ts`]: first.slice(1, -1) })
    expected[`${index}.ts`] = kind === 'fixed' ? second.slice(1, -1) : kind
  }
  assert.ok(Object.keys(expected).length > 20)
  const reports = await reportsOf(project, ['--fix', ...PREFER_MATCHER, '*.ts'])
  const resultOf = (file) =>
    file.output ??
    ourMessages(file).map(({ suggestions, message }) => (suggestions ? 'suggested' : message))[0] ??
    'left alone'
  assert.deepEqual(Object.fromEntries(reports.map((file) => [basename(file.filePath), resultOf(file)])), expected)
})

const JSON_REPORT = {
  jest: ['--json', '--outputFile=results.json'],
  vitest: ['run', '--reporter=json', '--outputFile=results.json'],
}

/** Slips in the example's code, each with what the fixed test has to show of it. */
const SLIPS = [
  { right: 'jam: 3', wrong: 'jelly: 3', shown: /jam/ },
  { right: '/invoices/', wrong: '/invoice/', shown: /\/invoice\/7\.pdf/ },
  { right: 'new Date()', wrong: 'new Date().toJSON()', shown: /\d{4}-\d\d-\d\dT/ },
]

describe('the example project', () => {
  const project = tools.child().copy('examples/weak-assertions')
  const rightCode = project.read('invoice.ts')
  const brokenCode = SLIPS.reduce((code, { right, wrong }) => code.replace(right, wrong), rightCode)

  /** Runs the example with its own config, and gives the message of each failure. */
  async function failuresWith(code, runner) {
    await project.write({ 'invoice.ts': code }).run(runner, JSON_REPORT[runner])
    const [{ assertionResults }] = JSON.parse(project.read('results.json')).testResults
    assert.equal(assertionResults.length, 5)
    return assertionResults.flatMap(({ failureMessages }) =>
      failureMessages.map((text) => text.replace(/\n +at .*/g, '').replace(/^Error: /, '')),
    )
  }

  const [shownBefore, shownAfter] = blocksOf(PREFER_PAGE, 'text')

  it('hides what is wrong before the fix', async () => {
    assert.deepEqual(await failuresWith(brokenCode, 'vitest'), [
      shownBefore,
      'AssertionError: expected false to be truthy',
      shownBefore,
    ])
  })

  it("is fixed by the guide's command", async () => {
    assert.deepEqual(blocksOf(PREFER_PAGE, 'sh'), [`npx ${JSON.parse(project.read('package.json')).scripts.fix}`])
    const { output } = await succeeding(project.run('npm', ['run', '--silent', 'fix']))
    assert.equal(output, '')
    assert.doesNotMatch(project.read('invoice.test.ts'), /\.to(Be|BeTruthy|BeDefined|Equal)\(/)
  })

  for (const runner of Object.keys(JSON_REPORT)) {
    it(`then passes under ${runner}, and shows what is wrong with broken code`, async () => {
      assert.deepEqual(await failuresWith(rightCode, runner), [])
      const failures = await failuresWith(brokenCode, runner)
      // Each runner's compiler spaces the callback's source in its own way.
      assert.equal(failures[0].replace(')=>', ') => '), shownAfter)
      for (const [index, { shown }] of SLIPS.entries()) assert.match(failures[index], shown)
    })
  }
})

for (const host of applicationHosts()) {
  it(`compiles the right examples and passes them on ${host.name}`, async () => {
    const types = [host.runner === 'jest' ? 'jest' : 'vitest/globals', `${host.entry}/all`]
    const compilerOptions = {
      types,
      strict: true,
      noEmit: true,
      skipLibCheck: true,
      module: 'preserve',
      target: 'es2022',
    }
    const project = host.projectWith('lint').write({
      'right.check.ts': IMPORTS + examplesMarked('Right').join('\n'),
      'tsconfig.json': { compilerOptions, files: ['right.check.ts'] },
    })
    await succeeding(project.run('tsc'))
    assertPassed(await host.runSpecs(project, { settings: host.runner === 'vitest' ? { globals: true } : {} }), 6)
  })
}
