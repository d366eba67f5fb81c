// Runs examples/ against the packed package. The specs that are meant to fail must, and no others.
import { join } from 'node:path'
import { localHost, pack, succeeding } from './hosts.mjs'

const ARGS = {
  jest: ['--verbose', '--json', '--outputFile=results.json'],
  vitest: ['run', '--reporter=default', '--reporter=json', '--outputFile.json=results.json'],
}

const host = await localHost(await pack())

async function runSpecs(project, runner, title) {
  console.log(`\n===== ${title} =====\n`)
  await project.run(runner, ARGS[runner], { stdio: 'inherit', env: { NO_COLOR: process.env.NO_COLOR } })
  const [{ assertionResults }] = JSON.parse(project.read('results.json')).testResults
  const surprises = assertionResults.filter(({ title, status }) => title.startsWith('fails') !== (status === 'failed'))
  if (assertionResults.length === 0 || surprises.length > 0) throw new Error(`This example went wrong: ${title}.`)
}

/** The examples hold no slip, so they also compile with the strict entry. */
const compileStrictly = (project, folder = '.') =>
  succeeding(project.write({ [`${folder}/strict.d.ts`]: "import 'nimble-matchers/strict'" }).run('tsc', ['--noEmit']))

/** Builds and tests the team's package, and gives the path of its tarball. */
async function packTeamMatchers() {
  const team = host.child().copy('examples/team-matchers')
  await succeeding(team.run('npm', ['test']))
  await succeeding(team.run('npm', ['pack']))
  await compileStrictly(team, 'src')
  return join(team.folder, 'team-matchers-1.0.0.tgz')
}

const teamMatchers = await packTeamMatchers()
for (const runner of Object.keys(ARGS)) {
  await runSpecs(host.child().copy('examples/kennel'), runner, `kennel under ${runner}`)
  const shop = host.child().copy(`examples/${runner}-shop`)
  // Its peer is installed in the folder above.
  await succeeding(shop.run('npm', ['install', '--save-dev', '--offline', '--legacy-peer-deps', teamMatchers]))
  await succeeding(shop.run('tsc'))
  await compileStrictly(shop)
  await runSpecs(shop, runner, `${runner}-shop`)
}
console.log('\nThe failures above are on purpose, to show their messages. All else passed under both runners.')
