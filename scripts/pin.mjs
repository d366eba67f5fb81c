// Adds what is new to the pinned lists of exports, methods and labels. `npm run pin` generates and builds before it.
import { readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import * as nimble from '../dist/index.mjs'
import { EXPORTS, FURTHER_METHODS } from '../test-support/pinned/names.js'
import { loadProgram, readCatalogue } from './generate/catalogue.mjs'
import { callSourceOf } from './generate/samples.mjs'
import { withNewLabels, withNewNames } from './pin/additions.mjs'
import { root } from './root.mjs'

const NAMES = join(root, 'test-support/pinned/names.js')
const LABELS = join(root, 'test-package/fixtures/labels/labels.json')

const catalogue = readCatalogue(loadProgram())
const furtherMethods = catalogue.filter(({ method, isPlain }) => method && !isPlain).map(({ method }) => method)
const calls = Object.fromEntries(catalogue.filter(({ name }) => name).map((entry) => [entry.name, callSourceOf(entry)]))

const listOf = (names) => `[\n${names.map((name) => `  '${name}',\n`).join('')}]`
const names = `// A released name stays for good, so adding one is a decision. \`npm run pin\` adds new names, and removes none.

/** What the package exports. */
export const EXPORTS = ${listOf(withNewNames(EXPORTS, Object.keys(nimble)))}

/** The methods that only the /all entries have. */
export const FURTHER_METHODS = ${listOf(withNewNames(FURTHER_METHODS, furtherMethods))}
`
const labels = withNewLabels(JSON.parse(readFileSync(LABELS, 'utf8')), calls, nimble)

writeFileSync(NAMES, names)
writeFileSync(LABELS, `${JSON.stringify(labels, undefined, 2)}\n`)
