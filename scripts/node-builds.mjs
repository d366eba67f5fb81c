// Other versions of Node than the one that runs the tests. They are conda-forge's builds.
import { existsSync } from 'node:fs'
import { join } from 'node:path'
import { keptFolder, run, succeeding } from './hosts.mjs'

/** The folder that holds the `node` of a major version. `NODE_22` and the like name one that you have already. */
export async function nodeFolder(major) {
  const given = process.env[`NODE_${major}`]
  if (given) return given
  const prefix = keptFolder(`node-${major}`)
  if (!existsSync(join(prefix, 'bin/node'))) {
    const args = ['create', '-y', '-q', '-p', prefix, '-c', 'conda-forge', '--override-channels', `nodejs=${major}`]
    await succeeding(run('micromamba', args)).catch((cause) => {
      throw new Error(`Install micromamba, or set NODE_${major} to a folder that holds Node ${major}.`, { cause })
    })
  }
  return join(prefix, 'bin')
}
