// Packs the package and tests it from outside the checkout.
// By default the hosts are the checkout's own runners. With --hosts they are every supported version, and the tests in
// matrix/ run too; names of hosts or test files may follow to choose some: --hosts jest29 types
// NAME_PATTERN narrows the run further, to the tests whose title it matches.
import { readdirSync } from 'node:fs'
import { basename, join } from 'node:path'
import { installedHost, localHost, pack, run } from '../scripts/hosts.mjs'
import { nodeFolder } from '../scripts/node-builds.mjs'
import { root } from '../scripts/root.mjs'

const RUNNERS = ['jest', 'vitest']
const OLDEST_NODE = '20.9'
const NEWEST_NODE = 26
/** It rebuilt `AsyncLocalStorage`, and hid the state of a Response. */
const NODE_24 = 24
/** The hosts that do not run on Node 20. */
const NODE_OF = { vitest5: 22 }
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
      const { folder } = await installedHost(`test-${runner}/hosts/${name}`, tarball)
      hosts.push({ name, runner, folder, node: NODE_OF[name] && (await nodeFolder(NODE_OF[name])) })
    }
  }
  return hosts
}

/** Hosts that a test asks for by name: real libraries beside each runner, Bun and its like, the oldest Vitest and other versions of Node. */
async function prepareSpecialHosts(tarball, versions) {
  const { folder } = await installedHost('test-package/hosts/applications', tarball)
  const oldest = await installedHost('test-package/hosts/oldest-vitest', tarball)
  const others = await installedHost('test-package/hosts/other-runners', tarball)
  const [node, node24] = [await nodeFolder(NEWEST_NODE), await nodeFolder(NODE_24)]
  return [
    { name: 'oldest-vitest', runner: 'vitest', folder: oldest.folder },
    { name: 'other-runners', runner: 'vitest', folder: others.folder },
    ...RUNNERS.map((runner) => ({ name: `applications-${runner}`, runner, folder })),
    { name: 'oldest-node-jest', runner: 'jest', folder, node: await nodeFolder(OLDEST_NODE) },
    { name: 'newest-node-applications', runner: 'vitest', folder, node },
    ...versions
      .filter(({ name }) => ['jest30', 'vitest4'].includes(name))
      .flatMap((host) => [
        { ...host, name: `newest-node-${host.runner}`, node },
        { ...host, name: `node24-${host.runner}`, node: node24 },
      ]),
  ]
}

const tarball = await pack()
const all = await prepareHosts(tarball)
const special = isMatrix ? await prepareSpecialHosts(tarball, all) : []
const files = ['test-package', ...(isMatrix ? ['test-package/matrix'] : [])]
  .flatMap((folder) => readdirSync(join(root, folder)).map((file) => join(folder, file)))
  .filter((file) => file.endsWith('.test.mjs'))
const titles = process.env.NAME_PATTERN ? [`--test-name-pattern=${process.env.NAME_PATTERN}`] : []
const { code } = await run(
  process.execPath,
  [
    '--test',
    '--test-reporter=spec',
    '--test-concurrency=2',
    ...titles,
    ...chosen(files, (file) => basename(file, '.test.mjs')),
  ],
  {
    cwd: root,
    env: {
      PACKAGE_TEST: JSON.stringify({ tarball, all: [...all, ...special], chosen: chosen(all, (host) => host.name) }),
    },
    stdio: 'inherit',
    timeout: 0,
  },
)
process.exitCode = code ?? 1
