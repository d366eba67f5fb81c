// Bundles src/ into dist/, with the licences of what is bundled.
import { mkdirSync, rmSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { bundle, licenceNotices, minified } from './build/bundle.mjs'
import { root } from './root.mjs'

const inputsFor = (...entries) => Object.fromEntries(entries.map((name) => [name, `src/${name}.ts`]))

/** The entries of a format share two chunks. The packs have their own, so that a plain set-up entry does not load them. */
const codeSplitting = {
  includeDependenciesRecursively: false,
  groups: [
    { name: 'packs', test: /src[\\/](packs|bridge[\\/]further-table)/, priority: 1 },
    { name: 'core', test: (id) => !/src[\\/][\w-]+\.ts$|[\\/]vitest[\\/]/.test(id), minShareCount: 2 },
  ],
}

const esm = await bundle(inputsFor('index', 'vitest', 'vitest-all', 'expect', 'playwright', 'bun', 'not-for-bun'), {
  format: 'esm',
  entryFileNames: '[name].mjs',
  chunkFileNames: '[name].mjs',
  codeSplitting,
})

const commonJs = await bundle(inputsFor('index', 'jest', 'jest-all', 'expect', 'playwright'), {
  format: 'cjs',
  entryFileNames: '[name].cjs',
  chunkFileNames: '[name].cjs',
  esModule: true,
  codeSplitting,
})

// Jest parses the shared chunks for every test file, which takes as long as they are. The entries stay as they are, since
// Node finds the named exports of a CommonJS file by their spelling.
for (const chunk of commonJs.filter(({ isEntry }) => !isEntry)) chunk.code = await minified(chunk)

const dist = join(root, 'dist')
rmSync(dist, { recursive: true, force: true })
mkdirSync(dist)
for (const { fileName, code } of [...esm, ...commonJs]) writeFileSync(join(dist, fileName), code)
writeFileSync(join(dist, 'THIRD-PARTY-LICENSES.txt'), licenceNotices())
