// Runs the three parts of the tests in two lanes of about the same length, and prints each part whole.
import { run } from './hosts.mjs'
import { root } from './root.mjs'

const LANES = [['test:jest'], ['test:vitest', 'test:package']]
const failed = []

await Promise.all(
  LANES.map(async (lane) => {
    for (const script of lane) {
      const { code, output } = await run('npm', ['run', script], { cwd: root })
      console.log(output)
      if (code !== 0) failed.push(script)
    }
  }),
)
console.log(failed.length > 0 ? `Failed: ${failed.join(', ')}` : 'All tests passed.')
process.exitCode = failed.length > 0 ? 1 : 0
