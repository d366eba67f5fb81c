import assert from 'node:assert/strict'
import { readdirSync, readFileSync } from 'node:fs'
import { join, posix, sep } from 'node:path'
import { it } from 'node:test'
import ts from 'typescript'
import { root } from '../scripts/root.mjs'

const LAYERS =
  'lint extended bridge spec packs waiting matchers core report compare outcome print values host runtime'.split(' ')
const layerOf = (path) => LAYERS.indexOf(path.split('/')[0])

const files = readdirSync(join(root, 'src'), { recursive: true })
  .filter((file) => file.endsWith('.ts'))
  .map((file) => file.replaceAll(sep, '/'))
const textOf = (file) => readFileSync(join(root, 'src', file), 'utf8')

/** The files of the source that a file imports or re-exports from, if only for a type. */
function importsOf(file) {
  const { statements } = ts.createSourceFile(file, textOf(file), ts.ScriptTarget.Latest)
  return statements
    .filter(({ moduleSpecifier }) => moduleSpecifier?.text.startsWith('.'))
    .map(({ moduleSpecifier }) => {
      const path = posix.join(posix.dirname(file), moduleSpecifier.text)
      return { from: file, to: files.includes(`${path}.ts`) ? `${path}.ts` : `${path}/index.ts` }
    })
}

const imports = files.flatMap(importsOf)

it('imports only down the list of folders', () => {
  assert.ok(imports.length > 100)
  // jest-extended's methods stand above the package's own entry, as a user's matchers do.
  const isUpward = ({ from, to }) => layerOf(to) < layerOf(from) && !(from.startsWith('extended/') && to === 'index.ts')
  assert.deepEqual(imports.filter(isUpward), [])
})

it('keeps the lint rules apart from the matchers', () => {
  const isLint = (file) => file.startsWith('lint/')
  assert.deepEqual(
    imports.filter(({ from, to }) => isLint(from) !== isLint(to)).map(({ from }) => from),
    ['eslint.ts'],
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

it("takes what jest-extended's methods need from the public entry and from one list of private names", () => {
  const outward = imports.filter(({ from, to }) => from.startsWith('extended/') && !/^(extended\/|index.ts)/.test(to))
  assert.deepEqual([...new Set(outward.map(({ from }) => from))], ['extended/internals.ts'])
})
