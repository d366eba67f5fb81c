// The CommonJS entries. They share core.cjs, which holds the whole package inside one function.
//
// Jest loads the set-up entry for every test file, and most use none of it. The engine only skims a function until it is
// called, so the catalogue costs little before its first use. Reading a file then would be cheaper still, but would fail
// under a mocked file system, and once a concurrent test has finished.
import { join } from 'node:path'
import { root } from '../root.mjs'
import { bundle, minified } from './bundle.mjs'

const SEAM = 'src/bridge/late.ts'
const EXTENDED_SEAM = 'src/extended/late.ts'
/** What src/extended imports from outside itself. */
const EXTENDED_NEEDS = ['src/index.ts', 'src/extended/internals.ts']

const AUTOMOCK_ADVICE =
  "Jest's automock would turn the matchers of nimble-matchers into mocks. Add 'node_modules/nimble-matchers/' to unmockedModulePathPatterns."

/** A plugin that serves this text in place of some files. */
function serving(texts) {
  const byPath = new Map(Object.entries(texts).map(([file, text]) => [join(root, file), text]))
  return {
    resolveId: (id) => (byPath.has(id) ? id : /^\.\/\w+\.cjs$/.test(id) ? { id, external: true } : null),
    load: (id) => (byPath.has(id) ? { code: byPath.get(id), moduleType: 'ts', moduleSideEffects: false } : null),
  }
}

const exportsOf = async (file) => (await bundle(file, { format: 'cjs' }))[0].exports

/** A file whose `load()` sets up these source files, once, and gives their exports. */
async function lazyFile(fileName, sources, standIns = {}) {
  const all = sources.map((file) => `export * from './${file}'`).join('\n')
  const plugins = [serving({ 'all.ts': all, ...standIns })]
  const [{ code }] = await bundle(join(root, 'all.ts'), { format: 'cjs' }, { plugins })
  const wrapped = `let loaded
function setUp(exports) {${code}
return exports}
exports.load = () => (loaded ??= setUp({}))`
  return { fileName, code: await minified({ fileName, code: wrapped }) }
}

/** The text that imports `load` from a lazy file. Under `automock`, Jest hands a set-up entry a mock of that file. */
const importOfLoad = (fileName, isForJest) =>
  isForJest
    ? `const given = require('./${fileName}')
const { load } = given.load._isMockFunction ? require('@jest/globals').jest.requireActual('./${fileName}') : given`
    : `import { load } from './${fileName}'`

/** The text that stands in for a seam. Each stub takes its function from a lazy file when it is called. */
async function stubsFor(seam, fileName, isForJest) {
  const stubs = (await exportsOf(seam)).map((name) => `export const ${name} = (...args) => load().${name}(...args)`)
  return [importOfLoad(fileName, isForJest), ...stubs].join('\n')
}

/** The text that stands in for a file whose exports are all in core.cjs. */
const takenFromCore = async (file) =>
  `${importOfLoad('core.cjs', true)}\nexport const { ${await exportsOf(file)} } = load()`

/** Node finds the named exports of a CommonJS file by their spelling, so each has a line. */
async function index() {
  const names = await exportsOf('src/index.ts')
  const code = `'use strict'
const { load } = require('./core.cjs')
if (load._isMockFunction) throw new Error(${JSON.stringify(AUTOMOCK_ADVICE)})
const core = load()
Object.defineProperty(exports, '__esModule', { value: true })
${names.map((name) => `exports.${name} = core.${name}\n`).join('')}
// The minifier has renamed the functions, and a matcher's label shows the name of one that it is given.
for (const [name, value] of Object.entries(exports))
  if (typeof value === 'function' && value.name !== name) Object.defineProperty(value, 'name', { value: name })
`
  return { fileName: 'index.cjs', code }
}

function setUpEntry(name, stubs) {
  // Compression would write the getter of `context` in a form that Node does not take for a named export.
  const minify = { compress: false, mangle: true, codegen: true }
  const output = { format: 'cjs', entryFileNames: '[name].cjs', esModule: true, minify }
  return bundle({ [name]: `src/${name}.ts` }, output, { plugins: [serving(stubs)] })
}

export async function commonJs() {
  const fromCore = {}
  for (const file of EXTENDED_NEEDS) fromCore[file] = await takenFromCore(file)
  const files = [
    await lazyFile('core.cjs', [SEAM, ...EXTENDED_NEEDS]),
    await lazyFile('extended.cjs', [EXTENDED_SEAM], fromCore),
    await index(),
  ]
  const stubsOf = async (isForJest) => ({
    [SEAM]: await stubsFor(SEAM, 'core.cjs', isForJest),
    [EXTENDED_SEAM]: await stubsFor(EXTENDED_SEAM, 'extended.cjs', isForJest),
  })
  const [forJest, forOthers] = [await stubsOf(true), await stubsOf(false)]
  for (const name of ['jest', 'jest-all', 'jest-extended']) files.push(...(await setUpEntry(name, forJest)))
  for (const name of ['expect', 'playwright']) files.push(...(await setUpEntry(name, forOthers)))
  return files
}
