import assert from 'node:assert/strict'
import { readdirSync, readFileSync } from 'node:fs'
import { join, posix, sep } from 'node:path'
import { it } from 'node:test'
import ts from 'typescript'
import { root } from '../scripts/root.mjs'

const LAYERS = 'bridge spec packs waiting matchers core report compare outcome print values host runtime'.split(' ')
const layerOf = (path) => LAYERS.indexOf(path.split('/')[0])

const files = readdirSync(join(root, 'src'), { recursive: true })
  .filter((file) => file.endsWith('.ts'))
  .map((file) => file.replaceAll(sep, '/'))
const textOf = (file) => readFileSync(join(root, 'src', file), 'utf8')

/** What a file imports or re-exports from the source, types included, with the names of the values. */
function importsOf(file) {
  const { statements } = ts.createSourceFile(file, textOf(file), ts.ScriptTarget.Latest)
  return statements
    .filter(({ moduleSpecifier }) => moduleSpecifier?.text.startsWith('.'))
    .map(({ moduleSpecifier, importClause, exportClause }) => {
      const path = posix.join(posix.dirname(file), moduleSpecifier.text)
      const elements = importClause?.isTypeOnly ? [] : ((importClause?.namedBindings ?? exportClause)?.elements ?? [])
      const names = elements.filter(({ isTypeOnly }) => !isTypeOnly).map(({ name }) => name.text)
      return { from: file, to: files.includes(`${path}.ts`) ? `${path}.ts` : `${path}/index.ts`, names }
    })
}

const imports = files.flatMap(importsOf)

it('imports only down the list of folders', () => {
  assert.ok(imports.length > 100)
  assert.deepEqual(
    imports.filter(({ from, to }) => layerOf(to) < layerOf(from)),
    [],
  )
})

it('has no circle of imports', () => {
  const cleared = new Set()
  const visit = (file, trail) => {
    assert.ok(!trail.includes(file), `${trail.slice(trail.indexOf(file)).join(' → ')} → ${file}`)
    if (cleared.has(file)) return
    for (const { from, to } of imports) if (from === file) visit(to, [...trail, file])
    cleared.add(file)
  }
  for (const file of files) visit(file, [])
})

const PUBLIC_NAMES = ['index.ts', 'matchers/index.ts'].flatMap(importsOf).flatMap(({ names }) => names)

it("writes the packs with public names, the guards of values/ and the waits' clock", () => {
  const ofPacks = imports.filter(
    ({ from, to }) => from.startsWith('packs/') && !/^(packs|values)\/|^waiting\/deadline/.test(to),
  )
  assert.ok(ofPacks.length > 20)
  assert.deepEqual(
    ofPacks.flatMap(({ from, names }) =>
      names.filter((name) => !PUBLIC_NAMES.includes(name)).map((name) => `${from}: ${name}`),
    ),
    [],
  )
  assert.deepEqual(
    files.filter((file) => file.startsWith('packs/') && textOf(file).includes('usesEngine')),
    [],
  )
})

it('defines at least fifteen matchers with no option that a user lacks', () => {
  const count = (pattern) =>
    files.filter((file) => /^(matchers|packs)\//.test(file)).flatMap((file) => textOf(file).match(pattern) ?? []).length
  assert.ok(count(/define(Async)?Matcher\(\s*\{/g) - count(/usesEngine: true/g) >= 15)
})
