// Bundles src/ into dist/, with the licences of what is bundled.
import { mkdirSync, rmSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { bundle, licenceNotices } from './build/bundle.mjs'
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

const [index] = await bundle('src/index.ts', { format: 'cjs', entryFileNames: 'index.cjs', esModule: true })
// Jest parses it for every test file, which takes as long as it is.
const [jest] = await bundle('src/jest.ts', { format: 'cjs', entryFileNames: 'jest.cjs', minify: true })

const dist = join(root, 'dist')
rmSync(dist, { recursive: true, force: true })
mkdirSync(dist)
for (const { fileName, code } of [...esm, index, jest]) writeFileSync(join(dist, fileName), code)
writeFileSync(join(dist, 'THIRD-PARTY-LICENSES.txt'), licenceNotices())
