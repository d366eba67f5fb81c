// Bundles src/ into dist/, with the licences of what is bundled.
import { mkdirSync, rmSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { bundle, licenceNotices } from './build/bundle.mjs'
import { commonJs } from './build/commonjs.mjs'
import { root } from './root.mjs'

const ESM_ENTRIES = ['index', 'vitest', 'vitest-all', 'vitest-extended', 'expect', 'playwright', 'bun', 'not-for-bun']

const esm = await bundle(Object.fromEntries(ESM_ENTRIES.map((name) => [name, `src/${name}.ts`])), {
  format: 'esm',
  entryFileNames: '[name].mjs',
  chunkFileNames: '[name].mjs',
  // What imports a runner stays with the entries of that runner.
  codeSplitting: {
    groups: [{ name: 'core', test: (id) => !/src[\\/](bridge[\\/])?vitest/.test(id), minShareCount: 2 }],
  },
})
// Both module systems get one plugin object, as ESLint refuses two plugins of one name.
const lint = [
  ...(await bundle({ eslint: 'src/eslint.ts' }, { format: 'cjs', entryFileNames: '[name].cjs', exports: 'default' })),
  {
    fileName: 'eslint.mjs',
    code: `import plugin from './eslint.cjs'
export default plugin
export const { configs, assertFunctionNames } = plugin
`,
  },
]
const strict = { fileName: 'strict.cjs', code: '// This entry has only types.\n' }
const files = [...esm, ...(await commonJs()), ...lint, strict]

const dist = join(root, 'dist')
rmSync(dist, { recursive: true, force: true })
mkdirSync(dist)
for (const { fileName, code } of files) writeFileSync(join(dist, fileName), code)
writeFileSync(join(dist, 'THIRD-PARTY-LICENSES.txt'), licenceNotices())
