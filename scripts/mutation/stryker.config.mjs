import { PASSES } from './passes.mjs'

const pass = process.env.MUTATION_PASS

export default {
  mutate: PASSES[pass].mutate,
  plugins: ['@stryker-mutator/vitest-runner', './wording.mjs'],
  ignorers: ['wording'],
  buildCommand: 'node bundle.mjs',
  testRunner: 'vitest',
  vitest: { configFile: 'vitest.config.mjs', related: false },
  disableTypeChecks: false,
  concurrency: 2,
  reporters: ['progress-append-only', 'json'],
  jsonReporter: { fileName: `reports/${pass}.json` },
  timeoutMS: 3_000,
}
