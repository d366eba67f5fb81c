// Other versions of Node than the one that runs the tests. They are conda-forge's builds.
import { existsSync } from 'node:fs'
import { join } from 'node:path'
import { keptFolder, run, succeeding } from './hosts.mjs'

/** The folder that holds the `node` of a version. `NODE_22`, `NODE_20_9` and the like name one that you have already. */
export async function nodeFolder(version) {
  const variable = `NODE_${String(version).replace('.', '_')}`
  const given = process.env[variable]
  if (given) return given
  const prefix = keptFolder(`node-${version}`)
  if (!existsSync(join(prefix, 'bin/node'))) {
    const args = ['create', '-y', '-q', '-p', prefix, '-c', 'conda-forge', '--override-channels', `nodejs=${version}`]
    await succeeding(run('micromamba', args)).catch((cause) => {
      throw new Error(`Install micromamba, or set ${variable} to a folder that holds Node ${version}.`, { cause })
    })
  }
  return join(prefix, 'bin')
}
