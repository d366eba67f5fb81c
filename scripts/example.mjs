// Runs examples/ under both runners against the packed package. The specs that are meant to fail must, and no others.
import { localHost, pack } from './hosts.mjs'

const ARGS = {
  jest: ['--verbose', '--json', '--outputFile=results.json'],
  vitest: ['run', '--reporter=default', '--reporter=json', '--outputFile.json=results.json'],
}

const host = await localHost(await pack())
for (const [runner, args] of Object.entries(ARGS)) {
  console.log(`\n===== ${runner} =====\n`)
  const project = host.child().copy('examples/kennel')
  await project.run(runner, args, { stdio: 'inherit', env: { NO_COLOR: process.env.NO_COLOR } })
  const [{ assertionResults }] = JSON.parse(project.read('results.json')).testResults
  const surprises = assertionResults.filter(({ title, status }) => title.startsWith('fails') !== (status === 'failed'))
  if (assertionResults.length === 0 || surprises.length > 0) throw new Error(`The example went wrong under ${runner}.`)
}
console.log('\nThe failures above are on purpose, to show their messages. All else passed under both runners.')
