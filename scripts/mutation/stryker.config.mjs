export default {
  mutate: ['src/{compare,outcome,values,core,matchers,packs,waiting}/**/*.ts'],
  plugins: ['@stryker-mutator/vitest-runner', './wording.mjs', './sample.mjs'],
  ignorers: ['wording'],
  checkers: ['sample'],
  buildCommand: 'node bundle.mjs',
  testRunner: 'vitest',
  vitest: { configFile: 'vitest.config.mjs', related: false },
  disableTypeChecks: false,
  concurrency: 2,
  // A mutant may allocate in an endless loop.
  testRunnerNodeArgs: ['--max-old-space-size=1024'],
  maxTestRunnerReuse: 40,
  reporters: ['progress-append-only', 'json'],
  jsonReporter: { fileName: 'report.json' },
  timeoutMS: 3_000,
}
