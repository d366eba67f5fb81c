// Runs Stryker on a copy of the source, and lists the mutants that no test killed. Usage: npm run mutate [-- pass]
import { rmSync } from 'node:fs'
import { join } from 'node:path'
import { installedHost, succeeding } from './hosts.mjs'
import { PASSES } from './mutation/passes.mjs'

const host = (await installedHost('scripts/mutation')).copy('scripts/mutation')
for (const folder of ['src', 'test-support', 'test-vitest']) {
  rmSync(join(host.folder, folder), { recursive: true, force: true })
  host.copy(folder, folder)
}

/** A mutant that throws while the specs load fails the run, but Stryker sees no failed test and calls it a survivor. */
const statusOf = ({ status, testsCompleted }) => (status === 'Survived' && testsCompleted === 0 ? 'Killed' : status)

const mutants = []
for (const pass of process.argv.length > 2 ? process.argv.slice(2) : Object.keys(PASSES)) {
  await succeeding(host.run('stryker', ['run'], { env: { MUTATION_PASS: pass }, stdio: 'inherit', timeout: 0 }))
  for (const [file, report] of Object.entries(JSON.parse(host.read(`reports/${pass}.json`)).files)) {
    mutants.push(...report.mutants.map((mutant) => ({ ...mutant, file, status: statusOf(mutant) })))
  }
}

const having = (...statuses) => mutants.filter(({ status }) => statuses.includes(status))
const [killed, alive] = [having('Killed', 'Timeout'), having('Survived', 'NoCoverage')]
for (const { file, location, replacement } of alive) {
  console.log(`${file}:${location.start.line}:${location.start.column} → ${replacement.replace(/\s+/g, ' ')}`)
}
const tried = killed.length + alive.length
console.log(`Killed ${killed.length} of ${tried} (${((100 * killed.length) / tried).toFixed(1)}%)`)
console.log(`Timed out: ${having('Timeout').length}. Left out: ${mutants.length - tried}.`)
