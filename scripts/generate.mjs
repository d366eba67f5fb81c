// Writes everything that follows from the source: types/, the reference and its spec. With --check it only compares.
import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs'
import { dirname, join, sep } from 'node:path'
import { exportsOf, loadProgram, readCatalogue } from './generate/catalogue.mjs'
import { declarations } from './generate/declarations.mjs'
import { examplesSpec, reference } from './generate/reference.mjs'
import { root } from './root.mjs'

const program = loadProgram()
const catalogue = readCatalogue(program)
const exportedNames = exportsOf(program, 'src/index.ts').map((declaration) => declaration.name.text)
const files = new Map([
  ...declarations(program, catalogue),
  ['docs/matchers.md', reference(catalogue)],
  ['src/matchers/examples.spec.js', examplesSpec(catalogue, exportedNames)],
])

const types = join(root, 'types')

if (process.argv.includes('--check')) {
  const present = readdirSync(types, { recursive: true }).filter((path) => statSync(join(types, path)).isFile())
  const stale = [...new Set([...files.keys(), ...present.map((path) => `types/${path.replaceAll(sep, '/')}`)])].filter(
    (path) => !existsSync(join(root, path)) || readFileSync(join(root, path), 'utf8') !== files.get(path),
  )
  if (stale.length > 0) {
    console.error(`Out of date; run npm run generate:\n${stale.join('\n')}`)
    process.exitCode = 1
  }
} else {
  rmSync(types, { recursive: true, force: true })
  for (const [path, text] of files) {
    mkdirSync(dirname(join(root, path)), { recursive: true })
    writeFileSync(join(root, path), text)
  }
}
