import { aliasesFor, hasSource, root, setUpEntryFor } from '../test-support/aliases.mjs'
import { excludedSpecs, includedSpecs } from '../test-support/spec-files.mjs'

export default {
  root,
  resolve: { alias: aliasesFor('vitest') },
  // In a host project the packages are installed in the folder above.
  server: { fs: { allow: ['..'] } },
  test: {
    globals: true,
    include: includedSpecs(['src/**/*.spec.js', 'test-vitest/*.spec.js']),
    exclude: ['**/node_modules/**', ...excludedSpecs],
    setupFiles: [setUpEntryFor('vitest')],
    // Only for speed: the host projects run these specs with isolation.
    isolate: !hasSource,
    testTimeout: 60_000,
  },
}
