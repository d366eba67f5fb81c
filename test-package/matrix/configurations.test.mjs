import assert from 'node:assert/strict'
import { describe, it } from 'node:test'
import { hosts } from '../support/hosts.mjs'
import { assertPassed } from '../support/outcomes.mjs'
import { assertWorks, SCENARIOS } from '../support/scenarios.mjs'

const ENTRY = ['nimble-matchers/jest']
const JS_AS_ESM = { 'package.json': { type: 'module' } }

/** Each is `[title, { settings, files?, args?, env? }, the one host that has what it needs?]`. */
const CONFIGURATIONS = {
  jest: [
    ['setupFilesAfterEnv', { settings: { setupFiles: [], setupFilesAfterEnv: ENTRY } }],
    ['both set-up keys at once', { settings: { setupFilesAfterEnv: ENTRY } }],
    ['injectGlobals: false', { settings: { injectGlobals: false } }],
    ['resetModules and resetMocks', { settings: { resetModules: true, resetMocks: true } }],
    ['fake timers from the start', { settings: { fakeTimers: { enableGlobally: true } } }],
    ['legacy timers from the start', { settings: { fakeTimers: { enableGlobally: true, legacyFakeTimers: true } } }],
    ['workers', { args: ['--maxWorkers=2', '--no-cache'] }],
    ['coverage', { args: ['--coverage'] }],
    ['jsdom', { settings: { testEnvironment: 'jsdom' } }],
    [
      'native ESM',
      { settings: { transform: {} }, files: JS_AS_ESM, env: { NODE_OPTIONS: '--experimental-vm-modules' } },
    ],
    [
      'ts-jest',
      {
        settings: { transform: { '\\.js$': 'ts-jest' } },
        files: {
          'tsconfig.json': { compilerOptions: { allowJs: true, target: 'es2022', outDir: 'out', rootDir: '.' } },
        },
      },
      'jest30',
    ],
  ],
  vitest: [
    ['globals', { settings: { globals: true } }],
    ['isolate: false', { settings: { isolate: false, fileParallelism: false } }],
    ['threads', { settings: { pool: 'threads' } }],
    ['vmThreads', { settings: { pool: 'vmThreads' } }],
    ['jsdom', { settings: { environment: 'jsdom' } }],
    [
      'fake timers from the start',
      {
        settings: { setupFiles: ['./fake.js', 'nimble-matchers/vitest'], sequence: { setupFiles: 'list' } },
        files: { 'fake.js': "import { vi } from 'vitest'\nvi.useFakeTimers()" },
      },
    ],
  ],
}

for (const host of hosts) {
  describe(host.name, () => {
    for (const [title, { files = {}, ...options }, onlyOn = host.name] of CONFIGURATIONS[host.runner]) {
      if (onlyOn !== host.name) continue
      it(`works with ${title}`, () => assertWorks(host, host.projectWith(...SCENARIOS).write(files), options))
    }
  })
}

const METHODS_ONLY = `it('has the methods', () => {
  expect([1]).toIncludeSameMembers([1])
  expect(() => expect([1]).toHaveSizeOf(2)).toThrow('its size is 1')
})`
const IMPORTING = `const { contain } = require('nimble-matchers')
it('has the values', () => expect([1]).toMeet(contain(1)))`

for (const host of hosts.filter(({ runner }) => runner === 'jest')) {
  for (const key of ['setupFiles', 'setupFilesAfterEnv']) {
    it(`${host.name} works with automock and ${key}, and says what an import needs`, async () => {
      const settings = { automock: true, setupFiles: [], [key]: ['nimble-matchers/jest/extended'] }
      const run = (spec, more) =>
        host.runSpecs(host.projectWith().write({ 'a.check.js': spec }), { settings: { ...settings, ...more } })
      assertPassed(await run(METHODS_ONLY))
      assert.match((await run(IMPORTING)).output, /Add 'node_modules\/nimble-matchers\/' to unmockedModulePathPatterns/)
      assertPassed(await run(IMPORTING, { unmockedModulePathPatterns: ['node_modules/nimble-matchers/'] }))
    })
  }
}
