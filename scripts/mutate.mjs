// Runs Stryker on a copy of the source, and lists the mutants that no test killed.
// Usage: npm run mutate [-- <one mutant in how many> <seed>]
import { rmSync } from 'node:fs'
import { join } from 'node:path'
import { installedHost, succeeding } from './hosts.mjs'

const host = (await installedHost('scripts/mutation')).copy('scripts/mutation')
for (const folder of ['src', 'test-support', 'test-vitest']) {
  rmSync(join(host.folder, folder), { recursive: true, force: true })
  host.copy(folder, folder)
}

const [oneIn = '8', seed = '2'] = process.argv.slice(2)
await succeeding(
  host.run('stryker', ['run'], { env: { MUTATION_ONE_IN: oneIn, MUTATION_SEED: seed }, stdio: 'inherit', timeout: 0 }),
)

/** A mutant that throws while the package or the specs load runs no test, so it says nothing of their strength. */
const statusOf = ({ status, testsCompleted }) =>
  (status === 'Survived' && testsCompleted === 0) || status === 'RuntimeError' ? 'Unloadable' : status
const mutants = Object.entries(JSON.parse(host.read('report.json')).files).flatMap(([file, report]) =>
  report.mutants.map((mutant) => ({ ...mutant, file, status: statusOf(mutant) })),
)

const having = (...statuses) => mutants.filter(({ status }) => statuses.includes(status))
const [killed, alive] = [having('Killed', 'Timeout'), having('Survived', 'NoCoverage')]
for (const { file, location, replacement } of alive) {
  console.log(`${file}:${location.start.line}:${location.start.column} → ${replacement.replace(/\s+/g, ' ')}`)
}
const tried = killed.length + alive.length
console.log(
  `Killed ${killed.length} of ${tried} (${((100 * killed.length) / tried).toFixed(1)}%), ${having('Timeout').length} by a timeout.`,
)
console.log(
  `Left out: ${having('Unloadable').length} that stop the loading, ${having('Ignored').length} in wording, ${having('CompileError').length} not drawn.`,
)
