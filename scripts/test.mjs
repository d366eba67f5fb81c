// Runs the parts of the tests in two lanes of about the same length, and prints each part whole.
// With --slow it runs the engine's slow specs, which it otherwise leaves out.
import { run } from './hosts.mjs'
import { root } from './root.mjs'

const SPECS = process.argv.includes('--slow') ? 'slow' : 'quick'
const LANES = {
  quick: [['test:jest'], ['test:vitest', 'test:package']],
  slow: [['test:jest', 'test:no-candidates'], ['test:vitest']],
}[SPECS]
const failed = []

await Promise.all(
  LANES.map(async (lane) => {
    for (const script of lane) {
      const { code, output } = await run('npm', ['run', script], { cwd: root, env: { SPECS } })
      console.log(output)
      if (code !== 0) failed.push(script)
    }
  }),
)
console.log(failed.length > 0 ? `Failed: ${failed.join(', ')}` : 'All tests passed.')
process.exitCode = failed.length > 0 ? 1 : 0
