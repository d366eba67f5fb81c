// A fix must never fail a test that was right. This runs generated assertions before and after `eslint --fix`.
// SEED and RUNS draw other and more assertions.
import assert from 'node:assert/strict'
import { before, describe, it } from 'node:test'
import { draw, IGNORED_LABELS, UNUSUAL_SUBJECTS, WEAK_ASSERTIONS } from '../support/generated-assertions.mjs'
import { applicationHosts } from '../support/hosts.mjs'
import { lint, reportsOf } from '../support/lint.mjs'
import { assertPassed } from '../support/outcomes.mjs'
import { compile, FLAVOURS } from '../support/types.mjs'

const SAMPLE = { seed: Number(process.env.SEED ?? 1), numRuns: Number(process.env.RUNS ?? 500) }

const configFor = (runner) => `import nimble from 'nimble-matchers/eslint'
import typescript from 'typescript-eslint'
const parser = { files: ['*.ts'], languageOptions: { parser: typescript.parser } }
export default [parser, nimble.configs.${runner}, { rules: { 'nimble-matchers/prefer-matcher': 'error' } }]`

const settingsFor = ({ runner }) => (runner === 'vitest' ? { globals: true } : {})

const HEADER = `import { Dog, Even, errorWith, findsUndefined, generate, hidden, inOtherRealm, Kind, mocks, Puppy, refuse } from './values.js'
export default [`

const moduleOf = (lines) => `${HEADER}\n${lines.map((line) => line ?? 'null,').join('\n')}\n]\n`

/** The assertions' lines in a module that `moduleOf` wrote. */
const linesOf = (text) => text.split('\n').slice(2, -2)

function withSuggestions(text, reports) {
  const edits = reports.flatMap(({ suggestions = [] }) => suggestions.map(({ fix }) => fix))
  return edits.reduceRight((edited, { range, text }) => edited.slice(0, range[0]) + text + edited.slice(range[1]), text)
}

/** Gives each assertion with its outcome as written, after the fix and after the suggestion, where it has those. */
async function outcomesOf(host, assertions) {
  const written = assertions.map(({ code }) => `async (state) => { ${code} },`)
  const project = host.projectWith('lint-fixes').write({
    'eslint.config.mjs': configFor(host.runner),
    'linted.js': moduleOf(written),
  })
  const [{ messages }] = await reportsOf(project, ['--fix', 'linted.js'])
  assert.deepEqual(
    messages.filter(({ fatal }) => fatal),
    [],
  )
  const linted = project.read('linted.js')
  const changed = (lines, earlier) => lines.map((line, index) => (line === earlier[index] ? undefined : line))
  const fixed = changed(linesOf(linted), written)
  const suggested = changed(linesOf(withSuggestions(linted, messages)), linesOf(linted))
  project.write({
    'before.js': moduleOf(written.map((line, index) => (fixed[index] || suggested[index]) && line)),
    'fixed.js': moduleOf(fixed),
    'suggested.js': moduleOf(suggested),
  })
  assertPassed(await host.runSpecs(project, { settings: settingsFor(host) }))
  const outcomes = JSON.parse(project.read('outcomes.json'))
  const reasons = new Map(messages.map(({ line, messageId }) => [line - 3, messageId]))
  return assertions.map((assertion, index) => ({
    ...assertion,
    reason: reasons.get(index),
    before: outcomes.before[index],
    fixed: outcomes.fixed[index],
    suggested: outcomes.suggested[index],
  }))
}

const passes = (outcome) => outcome?.startsWith('passes') === true

const unusual = (family, wrap) =>
  UNUSUAL_SUBJECTS.map(({ value, check }) => ({
    family,
    code: `const subject = ${wrap}(${value}); expect(subject.${check}).toBe(true)`,
    isLenient: true,
  }))

const WAITS = [
  'expect(promise).toResolveTo(1, { timeout: 20 })',
  'expect(promise).resolves.toMeetAsync(1)',
  'expect(promise).toResolve()',
  'expect(promise).not.toReject()',
  'expect(() => isSettled).toEventually(true, { timeout: 20 })',
]

/** Each wait without `await`, on a promise that is settled before it, and on one that is settled after it. */
const FORGOTTEN_AWAITS = WAITS.flatMap((wait) => [`settle(); ${wait}`, `${wait}; settle(); await promise`])
  .map(
    (body) => `it(${JSON.stringify(body)}, async () => {
  let isSettled = false, settle
  const promise = new Promise((resolve) => { settle = () => { isSettled = true; resolve(1) } })
  ${body}
}, 5000)`,
  )
  .join('\n')

/** The real jest-extended, whose methods pass without being awaited. */
const SET_UP = "import { toReject, toResolve } from 'jest-extended'\nexpect.extend({ toReject, toResolve })\n"

for (const host of applicationHosts()) {
  describe(host.name, () => {
    const families = { ...WEAK_ASSERTIONS, ...(host.runner === 'jest' && IGNORED_LABELS) }
    const settings = settingsFor(host)
    let results
    before(async () => {
      results = await outcomesOf(host, [
        ...draw(families, SAMPLE),
        ...unusual('in sight', ''),
        ...unusual('hidden', 'hidden'),
      ])
    })

    for (const family of Object.keys(families)) {
      it(`fails no right test by fixing ${family}`, (test) => {
        const fixes = results.filter((result) => result.family === family && result.fixed)
        const passing = fixes.filter(({ before }) => passes(before))
        test.diagnostic(`${fixes.length} fixed, of which ${passing.length} had passed`)
        assert.ok(passing.length >= 3, `only ${passing.length} had passed`)
        assert.deepEqual(
          passing.filter(({ before, fixed }) => fixed !== before),
          [],
        )
      })
    }

    it('leaves a failing test failing, but for the differences that the guide lists', () => {
      const failing = results.filter(({ before, fixed, isLenient }) => before === 'fails' && fixed && !isLenient)
      assert.ok(failing.length > 100)
      assert.deepEqual(
        failing.filter(({ fixed }) => passes(fixed)),
        [],
      )
    })

    it('leaves a String object and an array with holes alone, but only where it sees them made', () => {
      const outcomes = (family) => results.filter((result) => result.family === family).map(({ fixed }) => fixed)
      assert.deepEqual(outcomes('in sight'), [null, null])
      // The guide states this limit.
      assert.deepEqual(outcomes('hidden'), ['fails', 'fails'])
    })

    it('fails no passing test by adding await', async () => {
      const spec = SET_UP + FORGOTTEN_AWAITS
      const project = host.child().write({
        'eslint.config.mjs': configFor(host.runner),
        'before.check.js': spec,
        'fixed.check.js': spec,
      })
      await lint(project, ['--fix', 'fixed.check.js'])
      const { tests } = await host.runSpecs(project, { settings })
      const [passedBefore, passedAfter] = ['before.check.js', 'fixed.check.js'].map((name) =>
        tests.filter(({ file, status }) => file === name && status === 'passed').map(({ title }) => title),
      )
      assert.ok(passedBefore.length >= 4 && passedAfter.length > passedBefore.length, JSON.stringify(tests))
      assert.deepEqual(
        passedBefore.filter((title) => !passedAfter.includes(title)),
        [],
      )
    })

    it('writes what compiles with the plain entry', async () => {
      const project = host.child().copy('test-package/fixtures/lint-types')
      assert.deepEqual(
        await lint(project.write({ 'eslint.config.mjs': configFor(host.runner) }), ['--fix', 'weak.ts']),
        [],
      )
      const fixed = project.read('weak.ts')
      assert.doesNotMatch(fixed, /\.to(Be|BeDefined|Equal)\(/)
      for (const flavour of FLAVOURS[host.runner]) {
        const options = { types: ['node', ...flavour.types, host.entry] }
        await compile(host, flavour, { fixtures: 'lint-types', options, files: { 'fixed.ts': fixed } })
      }
    })

    // This also shows that the proof can fail: it catches each of these when it is applied as a fix would be.
    it('would fail a right test with each kind of suggestion', () => {
      const broken = results.filter(({ before, suggested }) => passes(before) && suggested && suggested !== before)
      const reasons = new Set(broken.map(({ reason }) => reason))
      const expected = ['nil', 'optionalChain', 'notClass', 'notString', 'notBoolean', 'namedCallback', 'sideEffect']
      expected.push('falsyItem', 'sortedInPlace', ...(host.runner === 'jest' ? ['objectItems', 'ignored'] : []))
      assert.deepEqual(
        expected.filter((reason) => !reasons.has(reason)),
        [],
      )
    })
  })
}
