// Records the labels and verdicts of every release in scripts/releases.mjs. test-package/upgrades.test.mjs reads them.
import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { pathOfRecord, recordOf } from '../test-package/upgrades/record.mjs'
import { run, succeeding } from './hosts.mjs'
import { builtRelease, RELEASES } from './releases.mjs'

const [version] = process.argv.slice(2)

if (version) {
  const entry = await import(pathToFileURL(join(await builtRelease(version), 'dist/index.mjs')))
  writeFileSync(pathOfRecord(version), await recordOf(entry))
} else {
  // Each release gets a process of its own, since copies in one process share state.
  for (const release of Object.keys(RELEASES)) await succeeding(run(process.execPath, [process.argv[1], release]))
}
