// Times ESLint on 100 specs, with all of our rules and with none of them.
import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { installedHost, succeeding } from '../scripts/hosts.mjs'
import { root } from '../scripts/root.mjs'
import { medianIn } from './rows.mjs'

const SPEC_COUNT = 100
const ROUNDS = 9

/** The guide's set-up: a parser for TypeScript, and the recommended rules of the runner's own plugin. */
const configWith = (imports, ours) => `import vitest from '@vitest/eslint-plugin'
import typescript from 'typescript-eslint'
${imports}
export default [{ files: ['**/*.ts'], languageOptions: { parser: typescript.parser } }, vitest.configs.recommended, ${ours}]`

const CONFIGS = {
  ours: configWith(
    `import nimble from 'nimble-matchers/eslint'
const rules = Object.fromEntries(Object.keys(nimble.rules).map((name) => ['nimble-matchers/' + name, 'warn']))`,
    "{ plugins: { 'nimble-matchers': nimble }, rules }",
  ),
  none: configWith('', ''),
}

/** This project's own specs, which use our matchers on most lines and so give the rules the most to look at. */
function specs() {
  const texts = readdirSync(join(root, 'src'), { recursive: true })
    .filter((file) => file.endsWith('.spec.js'))
    .sort()
    .map((file) => readFileSync(join(root, 'src', file), 'utf8'))
  const entries = Array.from({ length: SPEC_COUNT }, (_, index) => [`${index}.test.ts`, texts[index % texts.length]])
  return Object.fromEntries(entries)
}

export async function measureLint(tarball) {
  const host = await installedHost('test-package/hosts/applications', tarball)
  const project = host.child().write({ ...specs(), 'ours.mjs': CONFIGS.ours, 'none.mjs': CONFIGS.none })
  const eslint = join(host.modules, 'eslint/bin/eslint.js')
  const samples = []
  for (let round = 0; round < ROUNDS; round++) {
    for (const name of Object.keys(CONFIGS)) {
      const start = performance.now()
      const result = await project.run('node', [eslint, `--config=${name}.mjs`, '--format=json', '*.test.ts'])
      samples.push({ name: `lint ${name}`, value: performance.now() - start })
      // Exit code 1 only says that some rule had something to report.
      if (result.code !== 1) await succeeding(result)
    }
  }
  return samples
}

export function lintRows(samples) {
  const median = medianIn(samples)
  return [
    ['Linting 100 specs with all our rules, against none of them', median('lint ours'), median('lint none'), 'ms', 1.1],
  ]
}
