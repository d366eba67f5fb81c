// Runs a rule's cases on the packed plugin, in a host project. LINTER names ESLint's package, or is `oxlint`.
import assert from 'node:assert/strict'
import { spawnSync } from 'node:child_process'
import { mkdtempSync, readFileSync, writeFileSync } from 'node:fs'
import { basename, join } from 'node:path'
import { describe, it } from 'node:test'
import plugin from 'nimble-matchers/eslint'
import typescript from 'typescript-eslint'

const HELPERS =
  'allParts, beCase, contain, evaluate, evaluateAsync, eventually, haveProperties, mismatch, part, rejectWith, waitUntil'
const PREAMBLES = {
  import: `import { ${HELPERS} } from 'nimble-matchers';\n`,
  require: `const { ${HELPERS} } = require('nimble-matchers');\n`,
}

/** Each case in TypeScript and, unless it has types, in JavaScript. One that needs our exports gets each preamble. */
function variantsOf(given) {
  const { hasTypes, code, output, suggestion, ...rest } = typeof given === 'string' ? { code: given } : given
  const needsImport = HELPERS.split(', ').some((name) => code.includes(name)) && !/\b(import|require)\b/.test(code)
  const preambles = needsImport ? Object.values(PREAMBLES) : ['']
  return (hasTypes ? ['ts'] : ['ts', 'js']).flatMap((extension) =>
    preambles.map((preamble) => ({
      ...rest,
      code: preamble + code,
      ...(output && { output: preamble + output }),
      ...(suggestion && { suggestion: { ...suggestion, output: preamble + suggestion.output } }),
      filename: `case.${extension}`,
      ...(extension === 'ts' && { languageOptions: { parser: typescript.parser } }),
    })),
  )
}

async function runOnESLint(name, { valid, invalid }) {
  const { RuleTester } = await import(process.env.LINTER)
  Object.assign(RuleTester, { describe, it })
  const withSuggestionInError = ({ suggestion, ...each }) =>
    suggestion ? { ...each, errors: [{ ...each.errors[0], suggestions: [suggestion] }] } : each
  new RuleTester().run(name, plugin.rules[name], { valid, invalid: invalid.map(withSuggestionInError) })
}

/** Writes each case to a file, and compares the number of reports, the fixed text and the suggested text. */
function runOnOxlint(name, { valid, invalid }) {
  const folder = mkdtempSync(join(process.cwd(), 'oxlint-'))
  const cases = [...valid, ...invalid].map((each, index) => ({ ...each, file: `${index}-${each.filename}` }))
  for (const { file, code } of cases) writeFileSync(join(folder, file), code)
  const overrides = cases.map(({ file, options = [] }) => ({
    files: [file],
    rules: { [`nimble-matchers/${name}`]: ['error', ...options] },
  }))
  const config = { jsPlugins: ['nimble-matchers/eslint'], categories: { correctness: 'off' }, overrides }
  writeFileSync(join(folder, '.oxlintrc.json'), JSON.stringify(config))
  const oxlint = (...args) => spawnSync('oxlint', args, { cwd: folder, encoding: 'utf8' }).stdout
  const { diagnostics } = JSON.parse(oxlint('--format=json'))
  oxlint('--fix')
  const read = (file) => readFileSync(join(folder, file), 'utf8')
  const fixed = new Map(cases.map(({ file }) => [file, read(file)]))
  if (plugin.rules[name].meta.hasSuggestions) oxlint('--fix-suggestions')
  for (const { file, code, errors = [], output = code, suggestion } of cases) {
    it(code, () => {
      const reports = diagnostics.filter(({ filename }) => basename(filename) === file)
      assert.deepEqual(
        reports.map((report) => report.code),
        errors.map(() => `nimble-matchers(${name})`),
      )
      assert.equal(fixed.get(file), output)
      assert.equal(read(file), suggestion?.output ?? output)
    })
  }
}

/**
 * A case is code, or an object as `RuleTester` takes it. A wrong one has a single report, unless it lists `errors`.
 * `suggestion` is the one suggestion of that report, and `hasTypes` marks code that only TypeScript can parse.
 */
export function testRule(name, messageId, { right, wrong }) {
  const invalid = wrong.flatMap(variantsOf).map((each) => ({ errors: [{ messageId }], ...each }))
  return (process.env.LINTER === 'oxlint' ? runOnOxlint : runOnESLint)(name, {
    valid: right.flatMap(variantsOf),
    invalid,
  })
}
