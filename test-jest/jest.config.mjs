import { aliasesFor, root, setUpEntryFor } from '../test-support/aliases.mjs'
import { excludedSpecs, includedSpecs } from '../test-support/spec-files.mjs'

export default {
  rootDir: root,
  roots: ['<rootDir>/src', '<rootDir>/test-jest'],
  testMatch: [...includedSpecs(['**/*.spec.js']), ...excludedSpecs.map((pattern) => `!${pattern}`)],
  modulePathIgnorePatterns: ['<rootDir>/test-jest/hosts'],
  setupFiles: [setUpEntryFor('jest')],
  moduleNameMapper: Object.fromEntries(Object.entries(aliasesFor('jest')).map(([name, path]) => [`^${name}$`, path])),
  transform: { '\\.[jt]s$': ['@swc/jest', { jsc: { target: 'es2022' } }] },
  // These are published as ESM only.
  transformIgnorePatterns: ['/node_modules/(?!arktype|arkregex|@ark/|js-tokens)'],
  testTimeout: 60_000,
}
