// Bundles src/ into dist/, with the licences of what is bundled.
import { readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { rolldown } from 'rolldown'
import { root } from './root.mjs'

const dist = join(root, 'dist')
const bundledPackages = new Set()

async function bundle(format, extension, runner) {
  const build = await rolldown({
    cwd: root,
    input: { index: 'src/index.ts', [runner]: `src/${runner}.ts` },
    external: ['vitest', '@jest/globals', /^node:/],
    platform: 'neutral',
    // The printer's plugins, which are not used, bring these along.
    treeshake: { moduleSideEffects: (id) => !id.includes('node_modules') },
  })
  const { output } = await build.write({
    dir: dist,
    format,
    strict: format === 'cjs',
    entryFileNames: `[name].${extension}`,
    chunkFileNames: `shared.${extension}`,
    comments: false,
  })
  for (const id of output.flatMap((chunk) => chunk.moduleIds)) {
    const folder = /^.*node_modules[\\/](@[^\\/]+[\\/])?[^\\/]+/.exec(id)?.[0]
    if (folder) bundledPackages.add(folder)
  }
}

function noticeFor(folder) {
  const { name, version } = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'))
  const licence = readdirSync(folder).find((file) => /^licen[cs]e/i.test(file))
  return `${name} ${version}\n\n${readFileSync(join(folder, licence), 'utf8').trim()}\n`
}

rmSync(dist, { recursive: true, force: true })
await bundle('cjs', 'cjs', 'jest')
await bundle('esm', 'mjs', 'vitest')
writeFileSync(join(dist, 'THIRD-PARTY-LICENSES.txt'), [...bundledPackages].sort().map(noticeFor).join('\n\n'))
