// Runs the specs in bench/specs inside a real runner, and collects what they record.
import { join } from 'node:path'
import { succeeding } from '../scripts/hosts.mjs'

const RUNNERS = {
  jest: {
    plugins: { none: [], ours: ['nimble-matchers/jest'], 'jest-extended': ['jest-extended/all'] },
    command: (setUp, files) => {
      const config = {
        setupFilesAfterEnv: setUp,
        testMatch: files.map((file) => `<rootDir>/${file}`),
        transform: { '\\.js$': ['@swc/jest', { jsc: { target: 'es2022' } }] },
        transformIgnorePatterns: ['/node_modules/(?!chai|earl)'],
        testTimeout: 600_000,
      }
      return { files: { 'jest.config.json': config }, args: ['--runInBand'] }
    },
  },
  vitest: {
    plugins: { none: [], ours: ['nimble-matchers/vitest'], 'jest-extended': ['./jest-extended.js'] },
    command: (setupFiles, include) => {
      const test = {
        globals: true,
        setupFiles,
        include,
        sequence: { setupFiles: 'list' },
        fileParallelism: false,
        testTimeout: 600_000,
      }
      return { files: { 'vitest.config.mjs': `export default ${JSON.stringify({ test })}` }, args: ['run'] }
    },
  },
}

/** Each figure's samples, by name. */
export async function measureIn(runner, host, { withPeers }) {
  const project = host.child().copy('bench/specs')
  const loads = Array.from({ length: 12 }, (_, index) => `load-${index}.js`)
  project.write({
    ...Object.fromEntries(loads.map((file) => [file, project.read('load.js')])),
    'start.js': 'globalThis.loadStart = performance.now()',
    'end.js': 'globalThis.loadEnd = performance.now()',
    'jest-extended.js': "import * as matchers from 'jest-extended'\nexpect.extend(matchers)",
  })
  const { plugins, command } = RUNNERS[runner]
  const runWith = (plugin, specs) => {
    const { files, args } = command(['./start.js', ...plugins[plugin], './end.js'], specs)
    const env = { BENCH_PLUGIN: plugin, BENCH_RESULTS: join(project.folder, 'results') }
    return succeeding(project.write(files).run(runner, args, { env }))
  }
  for (let round = 0; round < 3; round++) for (const plugin of Object.keys(plugins)) await runWith(plugin, loads)
  for (let round = 0; round < 5; round++)
    for (const plugin of Object.keys(plugins)) await runWith(plugin, ['built-in.js'])
  await runWith('ours', ['matchers.js'])
  await runWith('ours', ['growth.js'])
  if (withPeers) await runWith('jest-extended', ['peers.js'])
  return samplesIn(project)
}

function samplesIn(project) {
  return project
    .read('results')
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line))
}

export async function measureBare(host) {
  const project = host
    .child()
    .copy('bench/specs')
    .write({ 'package.json': { type: 'module' } })
  await succeeding(project.run('node', ['bare.mjs'], { env: { BENCH_RESULTS: join(project.folder, 'results') } }))
  return samplesIn(project)
}
