// The hosts that run.mjs has prepared, and how to run specs on one.
import { existsSync } from 'node:fs'
import { basename, join } from 'node:path'
import { Project } from '../../scripts/hosts.mjs'

const prepared = JSON.parse(process.env.PACKAGE_TEST)

const TEST_PATTERN = '*.check.{js,ts}'

const RUNNERS = {
  jest: {
    globals: '@jest/globals',
    mocks: 'jest',
    configure: (settings) => ({
      'jest.config.json': {
        testMatch: [`<rootDir>/${TEST_PATTERN}`],
        setupFiles: ['nimble-matchers/jest/all'],
        transform: { '\\.[jt]s$': ['@swc/jest', { jsc: { target: 'es2022' } }] },
        testTimeout: 60_000,
        ...settings,
      },
    }),
    args: ['--json', '--outputFile=results.json'],
  },
  vitest: {
    globals: 'vitest',
    mocks: 'vi',
    configure: (settings) => ({
      'vitest.config.mjs': `export default ${JSON.stringify({
        // The packages are installed in the folder above.
        server: { fs: { allow: ['..'] } },
        test: { include: [TEST_PATTERN], setupFiles: ['nimble-matchers/vitest/all'], testTimeout: 60_000, ...settings },
      })}`,
    }),
    args: ['run', '--reporter=default', '--reporter=json', '--outputFile.json=results.json'],
  },
}

/** A line of source with a caret under it, as both runners print it. */
const CODE_FRAME = /^ *>? *(\d+) ?\| ?(.*)\n *\| *\^/gm

/** Vitest cuts long lines short. */
export const frameOf = (number, code) => `${number}: ${code.trim().slice(0, 40)}`

class Host extends Project {
  constructor({ name, runner, folder, node }) {
    super(folder, undefined, node)
    Object.assign(this, { name, runner, entry: `nimble-matchers/${runner}`, globals: RUNNERS[runner].globals })
  }

  /** A new project with these folders of fixtures, which get the runner from `./runner.js`. */
  projectWith(...fixtures) {
    const project = this.child().write({
      'runner.js': `export * from '${this.globals}'\nexport { ${RUNNERS[this.runner].mocks} as mocks } from '${this.globals}'\n`,
    })
    for (const folder of fixtures) project.copy(`test-package/fixtures/${folder}`)
    return project.write({ 'helpers.js': `export * from '${this.entry}'\n` })
  }

  /** Runs the real runner. `settings` are laid over a config that has the README's set-up line. */
  async runSpecs(project, { settings, args = [], ...options } = {}) {
    const runner = RUNNERS[this.runner]
    project.write(runner.configure(settings))
    const { code, output } = await project.run(this.runner, [...runner.args, ...args], options)
    if (!existsSync(join(project.folder, 'results.json'))) throw new Error(`${this.name} crashed:\n${output}`)
    const tests = JSON.parse(project.read('results.json')).testResults.flatMap(({ name, assertionResults }) =>
      assertionResults.map(({ fullName, status, failureMessages }) => ({
        file: basename(name),
        title: fullName.trim(),
        status,
        messages: failureMessages.map((text) => text.replace(/\n +at .*/g, '')),
      })),
    )
    const frames = [...output.matchAll(CODE_FRAME)].map(([, number, code]) => frameOf(number, code))
    return { code, output, tests, frames: [...new Set(frames)].sort() }
  }
}

export const { tarball } = prepared
export const hosts = prepared.chosen.map((host) => new Host(host))

/** Any prepared host, chosen or not, for the tools that it has. */
export const hostNamed = (name) => new Host(prepared.all.find((host) => host.name === name))

/** Both runners, beside real libraries. */
export const applicationHosts = () => ['applications-jest', 'applications-vitest'].map(hostNamed)
