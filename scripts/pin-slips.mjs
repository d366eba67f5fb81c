// Writes today's verdicts into the table of slips. They come from the packed package, so its test does the work.
import { run } from './hosts.mjs'
import { root } from './root.mjs'

const { code } = await run(process.execPath, ['test-package/run.mjs', 'jest', 'slips'], {
  cwd: root,
  env: { SLIPS: 'update' },
  stdio: 'inherit',
})
process.exitCode = code ?? 1
