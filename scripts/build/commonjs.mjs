// The CommonJS entries. They share core.cjs, which holds the whole package inside one function.
//
// Jest loads the set-up entry for every test file, and most use none of it. The engine only skims a function until it is
// called, so the catalogue costs little before its first use. Reading a file then would be cheaper still, but would fail
// under a mocked file system, and once a concurrent test has finished.
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { root } from '../root.mjs'
import { bundle, minified } from './bundle.mjs'

/** The functions that a set-up entry takes from core.cjs when it first calls one, and so does not bundle itself. */
const SHARED = {
  'src/bridge/table.ts': ['plainMethods'],
  'src/bridge/further-table.ts': ['furtherMethods'],
  'src/spec/shared-examples.ts': ['itBehavesLikeFor', 'sharedExamplesFor'],
  'src/print/print.ts': ['guarded'],
  'src/values/dates.ts': ['isDateValue'],
  'src/values/iso-text.ts': ['instantInText'],
  'src/values/kinds.ts': ['isError'],
}

/** A plugin that serves this text in place of some files. */
function serving(texts) {
  const byPath = new Map(Object.entries(texts).map(([file, text]) => [join(root, file), text]))
  return {
    resolveId: (id) => (byPath.has(id) ? id : null),
    load: (id) => (byPath.has(id) ? { code: byPath.get(id), moduleType: 'ts', moduleSideEffects: false } : null),
  }
}

const mapShared = (toText) => Object.entries(SHARED).map(([file, names]) => [file, toText(names, file)])

async function core() {
  const helpers = mapShared((names, file) => `export { ${names} } from './${file}'`).map(([, line]) => line)
  const plugins = [serving({ 'core.ts': ["export * from './src/index.ts'", ...helpers].join('\n') })]
  const [{ code, exports }] = await bundle(join(root, 'core.ts'), { format: 'cjs' }, { plugins })
  const wrapped = `let loaded
function load(exports) {${code}
return exports}
exports.loadCore = () => (loaded ??= load({}))`
  return { fileName: 'core.cjs', code: await minified({ fileName: 'core.cjs', code: wrapped }), exports }
}

/** Node finds the named exports of a CommonJS file by their spelling, so each has a line. */
function index({ exports }) {
  const names = exports.filter((name) => !Object.values(SHARED).flat().includes(name))
  const code = `'use strict'
const core = require('./core.cjs').loadCore()
Object.defineProperty(exports, '__esModule', { value: true })
${names.map((name) => `exports.${name} = core.${name}\n`).join('')}`
  return { fileName: 'index.cjs', code }
}

function setUpEntries(inputs) {
  const forwarded = (names, file) => `import { loadCore } from './core.cjs'
export * from '${join(root, file)}?original'
${names.map((name) => `export const ${name} = (...args) => loadCore().${name}(...args)\n`).join('')}`
  const originals = mapShared((_names, file) => readFileSync(join(root, file), 'utf8')).map(([file, text]) => [
    `${file}?original`,
    text,
  ])
  const plugins = [
    { resolveId: (id) => (id === './core.cjs' ? { id, external: true } : null) },
    serving(Object.fromEntries([...mapShared(forwarded), ...originals])),
  ]
  // Compression would write the getter of `context` in a form that Node does not take for a named export.
  const minify = { compress: false, mangle: true, codegen: true }
  return bundle(inputs, { format: 'cjs', entryFileNames: '[name].cjs', esModule: true, minify }, { plugins })
}

export async function commonJs() {
  const shared = await core()
  const entries = []
  for (const name of ['jest', 'jest-all', 'expect', 'playwright'])
    entries.push(...(await setUpEntries({ [name]: `src/${name}.ts` })))
  return [shared, index(shared), ...entries]
}
