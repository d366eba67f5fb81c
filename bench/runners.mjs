// Runs the specs in bench/specs inside a real runner, and collects what they record.
import { join } from 'node:path'
import { succeeding } from '../scripts/hosts.mjs'

const RUNNERS = {
  jest: {
    plugins: {
      none: [],
      ours: ['nimble-matchers/jest'],
      all: ['nimble-matchers/jest/all'],
      extended: ['nimble-matchers/jest/extended'],
      'jest-extended': ['jest-extended/all'],
    },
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
    plugins: {
      none: [],
      ours: ['nimble-matchers/vitest'],
      all: ['nimble-matchers/vitest/all'],
      extended: ['nimble-matchers/vitest/extended'],
      'jest-extended': ['./jest-extended.js'],
    },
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
export async function measureIn(runner, host, { isWanted, hasEntry }) {
  const project = host.child().copy('bench/specs')
  const loads = Array.from({ length: 12 }, (_, index) => `load-${index}.js`)
  project.write({
    ...Object.fromEntries(loads.map((file) => [file, project.read('load.js')])),
    results: '',
    'start.js': 'globalThis.loadStart = performance.now()',
    'end.js': 'globalThis.loadEnd = performance.now()',
    'jest-extended.js': "import * as matchers from 'jest-extended'\nexpect.extend(matchers)",
  })
  const { plugins, command } = RUNNERS[runner]
  const compared = Object.keys(plugins).filter((plugin) => !['all', 'extended'].includes(plugin) || hasEntry(plugin))
  const runWith = (plugin, specs) => {
    const { files, args } = command(['./start.js', ...plugins[plugin], './end.js'], specs)
    const env = { BENCH_PLUGIN: plugin, BENCH_RESULTS: join(project.folder, 'results') }
    return succeeding(project.write(files).run(runner, args, { env }))
  }
  const inTurn = async (rounds, specs) => {
    for (let round = 0; round < rounds; round++) for (const plugin of compared) await runWith(plugin, specs)
  }
  const parts = {
    load: () => inTurn(3, loads),
    'built-in': () => inTurn(5, ['built-in.js']),
    matchers: () => runWith('ours', ['matchers.js']),
    growth: () => runWith('ours', ['growth.js']),
    graphs: () => runWith('ours', ['graphs.js']),
    // A tarball with no /extended entry has none of these features either.
    reaching: () => hasEntry('extended') && runWith('ours', ['reaching.js']),
    packs: () => runWith('all', ['packs.js']),
    extended: () => hasEntry('extended') && runWith('extended', ['extended.js']),
    peers: () => runWith('jest-extended', ['peers.js']),
  }
  for (const [name, measure] of Object.entries(parts)) if (isWanted(name)) await measure()
  return samplesIn(project)
}

function samplesIn(project) {
  return project
    .read('results')
    .trim()
    .split('\n')
    .filter(Boolean)
    .map((line) => JSON.parse(line))
}

/** Runs scripts of bench/specs one after another, with no runner. Each command is a script and its arguments. */
export async function measureBare(host, commands) {
  const project = host
    .child()
    .copy('bench/specs')
    .write({ 'package.json': { type: 'module' } })
  const env = { BENCH_RESULTS: join(project.folder, 'results') }
  for (const command of commands) await succeeding(project.run('node', command, { env }))
  return samplesIn(project)
}
