// Joins the mutated source and its specs into one file, as loading them one by one takes longer than running them.
import { readdirSync } from 'node:fs'
import { basename } from 'node:path'
import { build } from 'rolldown'
import { aliasesFor } from './test-support/aliases.mjs'

// A mutant that survives costs a run of every test that reaches it. So the slowest tests are left out, and the seeded
// properties run last and on a tenth of their inputs. That makes the score a lower bound.
const LEFT_OUT = ['conformance', 'examples']
// So are those that ask for the name of their file, which the bundle loses, or run concurrently, which Stryker prevents.
const SLOW_TESTS =
  /20,000|12,000|100,000|5,000,000|1,500|40 cells|no labels|past them|1,000 levels|4 by|by 4|3 by 3|refers to everything|many times over|at the line of its call|concurrent|not for ever|with no end|long ring|repeated at length|an endless body/
const LAST = ['change-and-equality', 'no-replay', 'limits', 'laws', 'pairing', 'growth', 'filters']
const rankOf = (path) => LAST.indexOf(basename(path, '.spec.js'))

const specs = readdirSync('src', { recursive: true })
  .filter(
    (path) =>
      /^(compare|values|core|matchers|packs|waiting).*\.spec\.js$/.test(path) &&
      !LEFT_OUT.includes(basename(path, '.spec.js')),
  )
  .sort()
  .sort((left, right) => rankOf(left) - rankOf(right))

const entry = `import './src/vitest-all.ts'
beforeEach(({ task, skip }) => ${SLOW_TESTS}.test(task.suite.name + task.name) && skip())
${specs.map((path) => `describe('${path}', async () => void (await import('./src/${path}')))`).join('\n')}`

await build({
  input: 'entry',
  plugins: [
    {
      resolveId: (id) => (id === 'entry' ? id : null),
      load: (id) => (id === 'entry' ? entry : null),
      transform: (code) => code.replace(/fc\.assert\(.*numRuns: [\d_]+/g, '$& / 10'),
    },
  ],
  external: [/^vitest/, /^node:/, 'arktype', 'fast-check', 'valibot', 'zod'],
  resolve: { alias: aliasesFor('vitest') },
  treeshake: false,
  output: { file: 'bundle.spec.js', codeSplitting: false, keepNames: true },
})
