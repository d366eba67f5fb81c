import { join } from 'node:path'
import config from './vitest.config.mjs'

const alias = [
  { find: /.*\/by-fingerprint$/, replacement: join(config.root, 'test-support/every-pair.js') },
  ...Object.entries(config.resolve.alias).map(([find, replacement]) => ({ find, replacement })),
]

// These specs count reads, or use graphs too large to try every pair.
const LEFT_OUT = [
  'by candidates',
  'a few reads',
  'a fixed number of times',
  'in proportion',
  '40 cells',
  'no labels',
  'Sets of several items',
]
const testNamePattern = new RegExp(`^(?!.*(${LEFT_OUT.join('|')}))`)
const include = ['src/{compare,core,matchers,report,values}/**/*.spec.js']
// Neither picks candidates: one tests pairing on graphs of its own, and the other the forms of each matcher.
const exclude = ['**/pairing.spec.js', '**/conformance.spec.js']

export default { ...config, resolve: { alias }, test: { ...config.test, testNamePattern, include, exclude } }
