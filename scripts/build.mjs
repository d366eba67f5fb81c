// Bundles src/ into dist/, with the licences of what is bundled.
import { mkdirSync, rmSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { bundle, licenceNotices } from './build/bundle.mjs'
import { root } from './root.mjs'

const esm = await bundle(
  Object.fromEntries(['index', 'vitest', 'expect', 'playwright'].map((name) => [name, `src/${name}.ts`])),
  {
    format: 'esm',
    entryFileNames: '[name].mjs',
    chunkFileNames: '[name].mjs',
    codeSplitting: { groups: [{ name: 'core', minShareCount: 2 }] },
  },
)

const commonJs = []
for (const name of ['index', 'expect', 'playwright']) {
  commonJs.push(...(await bundle(`src/${name}.ts`, { format: 'cjs', entryFileNames: `${name}.cjs`, esModule: true })))
}
// Jest parses it for every test file, which takes as long as it is. Compression would write the getter of `context` in a
// form that Node does not take for a named export.
const minify = { compress: false, mangle: true, codegen: true }
const [jest] = await bundle('src/jest.ts', { format: 'cjs', entryFileNames: 'jest.cjs', minify })

const dist = join(root, 'dist')
rmSync(dist, { recursive: true, force: true })
mkdirSync(dist)
for (const { fileName, code } of [...esm, ...commonJs, jest]) writeFileSync(join(dist, fileName), code)
writeFileSync(join(dist, 'THIRD-PARTY-LICENSES.txt'), licenceNotices())
