import { join } from 'node:path'
import config from './vitest.config.mjs'

const alias = [
  { find: /.*\/by-fingerprint$/, replacement: join(config.root, 'test-support/every-pair.js') },
  ...Object.entries(config.resolve.alias).map(([find, replacement]) => ({ find, replacement })),
]

// The specs that count reads, or use lists too long to try every pair, say so in their titles.
export default { ...config, resolve: { alias }, test: { ...config.test, testNamePattern: /^(?!.*(by candidates))/ } }
