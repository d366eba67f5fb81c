// Bundles src/ into dist/, with the licences of what is bundled.
import { mkdirSync, rmSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { bundle, licenceNotices, virtual } from './build/bundle.mjs'
import { deferredParts } from './build/deferred.mjs'
import { root } from './root.mjs'

const esm = await bundle(
  { index: 'src/index.ts', vitest: 'src/vitest.ts' },
  {
    format: 'esm',
    entryFileNames: '[name].mjs',
    chunkFileNames: '[name].mjs',
    codeSplitting: { groups: [{ name: 'core', minShareCount: 2 }] },
  },
)

const reexport = (path) => `export * from ${JSON.stringify(join(root, path))}\n`
const [core] = await bundle('core', { format: 'cjs', entryFileNames: 'core.cjs' }, [
  virtual('core', reexport('src/index.ts') + reexport('src/deferred/parts.ts')),
])
const publicNames = esm.find((chunk) => chunk.fileName === 'index.mjs').exports
const index = `'use strict'
Object.defineProperty(exports, '__esModule', { value: true })
const core = require('./${core.fileName}')
${publicNames.map((name) => `exports.${name} = core.${name}\n`).join('')}`
const [jest] = await bundle('src/jest.ts', { format: 'cjs', entryFileNames: 'jest.cjs' }, [
  await deferredParts(core.fileName),
])

const dist = join(root, 'dist')
rmSync(dist, { recursive: true, force: true })
mkdirSync(dist)
for (const { fileName, code } of [...esm, core, jest]) writeFileSync(join(dist, fileName), code)
writeFileSync(join(dist, 'index.cjs'), index)
writeFileSync(join(dist, 'THIRD-PARTY-LICENSES.txt'), licenceNotices())
