import assert from 'node:assert/strict'
import { readdirSync, readFileSync } from 'node:fs'
import { dirname, join, sep } from 'node:path'
import { it } from 'node:test'
import ts from 'typescript'
import { root } from '../scripts/root.mjs'

const LAYERS = 'spec bridge waiting matchers core report compare outcome print values runtime'.split(' ')
const layerOf = (path) => LAYERS.indexOf(path.split(sep)[0])

it('imports only down the list of folders', () => {
  const files = readdirSync(join(root, 'src'), { recursive: true }).filter((file) => file.endsWith('.ts'))
  const imports = files.flatMap((file) =>
    ts
      .preProcessFile(readFileSync(join(root, 'src', file), 'utf8'))
      .importedFiles.filter(({ fileName }) => fileName.startsWith('.'))
      .map(({ fileName }) => [file, join(dirname(file), fileName)]),
  )
  assert.ok(imports.length > 100)
  assert.deepEqual(
    imports.filter(([from, to]) => layerOf(to) < layerOf(from)),
    [],
  )
})
