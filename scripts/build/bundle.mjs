import { readdirSync, readFileSync } from 'node:fs'
import { join, relative } from 'node:path'
import { rolldown } from 'rolldown'
import { minify } from 'rolldown/utils'
import { root } from '../root.mjs'

const bundledPackages = new Set()

/** Pure ASCII decodes and parses faster. */
const toAscii = (code) =>
  code.replace(/[\u0080-\uffff]/g, (char) => `\\u${char.charCodeAt(0).toString(16).padStart(4, '0')}`)

const LATE_TOKENS = join(root, 'scripts/build/late-tokens.js')
const lateTokens = {
  resolveId: (id, importer) =>
    id === 'js-tokens' && importer !== LATE_TOKENS ? { id: LATE_TOKENS, moduleSideEffects: false } : null,
}

/** The chunks of a bundle. */
export async function bundle(input, output, { plugins = [] } = {}) {
  const build = await rolldown({
    cwd: root,
    input,
    external: ['vitest', 'vitest/suite', '@jest/globals', 'expect', '@playwright/test', /^(node|bun):/],
    platform: 'neutral',
    plugins: [...plugins, lateTokens],
    // Else the engine compiles a module that is required late before it is needed.
    optimization: { pifeForModuleWrappers: false },
  })
  const { output: chunks } = await build.generate({ strict: output.format === 'cjs', comments: false, ...output })
  for (const id of chunks.flatMap((chunk) => chunk.moduleIds)) {
    const folder = /^.*node_modules[\\/](@[^\\/]+[\\/])?[^\\/]+/.exec(relative(root, id))?.[0]
    if (folder) bundledPackages.add(join(root, folder))
  }
  return chunks.map(({ fileName, code, exports }) => ({ fileName, code: toAscii(code), exports }))
}

/** Classes keep their names, as a value prints with that of its class. */
const keepNames = { class: true, function: false }
const MINIFY_OPTIONS = { compress: { target: 'es2022', keepNames }, mangle: { toplevel: true, keepNames } }

export const minified = async ({ fileName, code }) => toAscii((await minify(fileName, code, MINIFY_OPTIONS)).code)

function noticeFor(folder) {
  const { name, version } = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'))
  const licence = readdirSync(folder).find((file) => /^licen[cs]e/i.test(file))
  return `${name} ${version}\n\n${readFileSync(join(folder, licence), 'utf8').trim()}\n`
}

/** The licences of the packages in every bundle so far. */
export const licenceNotices = () => [...bundledPackages].sort().map(noticeFor).join('\n\n')
