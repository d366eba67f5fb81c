// The released versions of this package, built from the git history.
import { cpSync, existsSync, mkdirSync, renameSync, rmSync, symlinkSync } from 'node:fs'
import { join } from 'node:path'
import { keptFolder, run, scratchFolder, succeeding } from './hosts.mjs'
import { root } from './root.mjs'

/** By version, the commit that was released. Oldest first. */
export const RELEASES = {
  '0.1.0': '25e7349',
  '0.2.0': '320f48d',
  '0.3.0': 'e5abecf',
  '0.4.0': '42f081c',
}

/**
 * The packages that releases up to 0.4.0 bundle. Their builds look for each one's licence under their own `node_modules`,
 * and can miss it if that is a link. So these are copied, and only the tools are linked.
 */
const BUNDLED = ['@jest/diff-sequences', '@vitest/pretty-format', 'js-tokens', 'tinyrainbow']

async function extract(version, folder) {
  const archive = join(folder, 'source.tar')
  await succeeding(run('git', ['archive', '--output', archive, RELEASES[version]], { cwd: root })).catch((cause) => {
    const advice = 'Use a clone with the whole history, or run git fetch --unshallow.'
    throw new Error(`Release ${version} needs the commit ${RELEASES[version]}. ${advice}`, { cause })
  })
  await succeeding(run('tar', ['-xf', archive], { cwd: folder }))
}

/** A folder with the `package.json` and `dist` of a release. It is built with the checkout's tools, and then kept. */
export async function builtRelease(version) {
  const kept = keptFolder(`release-${version}-${RELEASES[version]}`)
  if (existsSync(kept)) return kept
  mkdirSync(keptFolder(''), { recursive: true })
  const folder = scratchFolder(`${kept}-`)
  const [source, built] = [join(folder, 'source'), join(folder, 'built')]
  for (const made of [source, built]) mkdirSync(made)
  await extract(version, source)
  symlinkSync(join(root, 'node_modules'), join(folder, 'node_modules'))
  for (const name of BUNDLED)
    cpSync(join(root, 'node_modules', name), join(source, 'node_modules', name), { recursive: true })
  await succeeding(run(process.execPath, ['scripts/build.mjs'], { cwd: source }))
  for (const name of ['package.json', 'dist']) renameSync(join(source, name), join(built, name))
  renameSync(built, kept)
  rmSync(folder, { recursive: true })
  return kept
}
