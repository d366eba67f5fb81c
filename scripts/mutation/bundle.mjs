// Joins the mutated source and its specs into one file, as loading them one by one takes longer than running them.
import { readdirSync } from 'node:fs'
import { basename } from 'node:path'
import { build } from 'rolldown'
import { PASSES, SLOW_SPECS, SLOW_TESTS } from './passes.mjs'
import { aliasesFor } from './test-support/aliases.mjs'

const leftOut = SLOW_SPECS.filter((name) => name !== PASSES[process.env.MUTATION_PASS].slowSpec)
const specs = readdirSync('src', { recursive: true })
  .filter((path) => /^(values|core|matchers).*\.spec\.js$/.test(path) && !leftOut.includes(basename(path, '.spec.js')))
  .sort()

const entry = `import './src/vitest.ts'
beforeEach(({ task, skip }) => ${SLOW_TESTS}.test(task.name) && skip())
${specs.map((path) => `describe('${path}', async () => void (await import('./src/${path}')))`).join('\n')}`

await build({
  input: 'entry',
  plugins: [{ resolveId: (id) => (id === 'entry' ? id : null), load: (id) => (id === 'entry' ? entry : null) }],
  external: ['vitest', /^node:/, 'arktype', 'fast-check', 'valibot', 'zod'],
  resolve: { alias: aliasesFor('vitest') },
  treeshake: false,
  output: { file: 'bundle.spec.js', codeSplitting: false, keepNames: true },
})
