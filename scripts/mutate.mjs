// Runs Stryker on a copy of the source and writes reports/mutation.json. Further arguments go to Stryker.
// The copy is kept, so that a later run tries only what has changed.
import { mkdirSync, rmSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { installedHost } from './hosts.mjs'
import { root } from './root.mjs'

const host = await installedHost('scripts/mutation')
for (const folder of ['src', 'test-support', 'test-vitest']) {
  rmSync(join(host.folder, folder), { recursive: true, force: true })
  host.copy(folder, folder)
}
const { code } = await host.copy('scripts/mutation').run('stryker', ['run', ...process.argv.slice(2)], {
  stdio: 'inherit',
  timeout: 0,
})
if (code !== 0) process.exit(code ?? 1)
mkdirSync(join(root, 'reports'), { recursive: true })
writeFileSync(join(root, 'reports/mutation.json'), host.read('reports/mutation/mutation.json'))
