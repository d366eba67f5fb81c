const WORDING_FILES = 'src/{core/report,values/{describe,differences,print,text,unequal,unpaired}}.ts'

export default {
  mutate: ['src/{values,core,matchers}/**/*.ts', `!${WORDING_FILES}`],
  plugins: ['@stryker-mutator/vitest-runner', './wording.mjs'],
  ignorers: ['wording'],
  testRunner: 'vitest',
  vitest: { configFile: 'vitest.config.mjs', related: false },
  // Each mutant of a module's constants would need a run of every test in a new process.
  ignoreStatic: true,
  disableTypeChecks: false,
  incremental: true,
  reporters: ['json', 'progress-append-only', 'clear-text'],
  clearTextReporter: { reportTests: false, reportMutants: false },
  timeoutMS: 3_000,
}
