// Packs the package and tests it from outside the checkout.
// By default the hosts are the checkout's own runners. With --hosts they are every supported version, and the tests in
// matrix/ run too; names of hosts or test files may follow to choose some: --hosts jest29 types
import { readdirSync } from 'node:fs'
import { basename, join } from 'node:path'
import { installedHost, localHost, pack, run } from '../scripts/hosts.mjs'
import { root } from '../scripts/root.mjs'

const RUNNERS = ['jest', 'vitest']
const options = process.argv.slice(2)
const isMatrix = options.includes('--hosts')

function chosen(items, nameOf) {
  const named = items.filter((item) => options.includes(nameOf(item)))
  return named.length > 0 ? named : items
}

async function prepareHosts(tarball) {
  if (!isMatrix) {
    const { folder } = await localHost(tarball)
    return RUNNERS.map((runner) => ({ name: runner, runner, folder }))
  }
  const hosts = []
  for (const runner of RUNNERS) {
    for (const name of readdirSync(join(root, `test-${runner}/hosts`))) {
      hosts.push({ name, runner, folder: (await installedHost(`test-${runner}/hosts/${name}`, tarball)).folder })
    }
  }
  return hosts
}

const tarball = await pack()
const all = await prepareHosts(tarball)
const files = ['test-package', ...(isMatrix ? ['test-package/matrix'] : [])]
  .flatMap((folder) => readdirSync(join(root, folder)).map((file) => join(folder, file)))
  .filter((file) => file.endsWith('.test.mjs'))
const { code } = await run(
  process.execPath,
  ['--test', '--test-reporter=spec', '--test-concurrency=2', ...chosen(files, (file) => basename(file, '.test.mjs'))],
  {
    cwd: root,
    env: { PACKAGE_TEST: JSON.stringify({ tarball, all, chosen: chosen(all, (host) => host.name) }) },
    stdio: 'inherit',
    timeout: 0,
  },
)
process.exitCode = code ?? 1
