// Prints each figure beside its peer's, as Markdown.
// Usage: npm run bench [-- jest | vitest] [parts] [--node=22] [--no-targets] [a tarball to measure in place of the checkout]
import { cpus } from 'node:os'
import { installedHost, pack } from '../scripts/hosts.mjs'
import { nodeFolder } from '../scripts/node-builds.mjs'
import { lintRows, measureLint } from './lint.mjs'
import { LAST_RELEASE, measureAgainstRelease, releaseRows } from './release.mjs'
import { bareRows, extendedRows, graphRows, linearRows, medianIn, packRows, reachingRows, rowsFor } from './rows.mjs'
import { measureBare, measureIn } from './runners.mjs'
import { measureTypeCheck, typeCheckRows } from './type-check.mjs'

const PARTS = [
  'load',
  'built-in',
  'matchers',
  'growth',
  'graphs',
  'reaching',
  'packs',
  'extended',
  'peers',
  'tsc',
  'bare',
  'linear',
  'release',
  'lint',
]
const options = process.argv.slice(2)
const chosenOf = (names) =>
  names.some((name) => options.includes(name)) ? names.filter((name) => options.includes(name)) : names
const isWanted = (part) => chosenOf(PARTS).includes(part)
const withTargets = !options.includes('--no-targets')

const round = (value) => Number(value.toPrecision(3)).toLocaleString('en', { maximumFractionDigits: 5 })
const against = (ratio, target) =>
  `${round(ratio)}${withTargets && target ? ` (≤ ${target}${ratio <= target ? '' : ', missed'})` : ''}`

function printTable(title, rows) {
  const measured = rows.filter(([, ours, other]) => Number.isFinite(ours + other))
  if (measured.length === 0) return
  console.log(`\n## ${title}\n\n| Work | Ours | Other | Ratio |\n|---|--:|--:|--:|`)
  for (const [work, ours, other, unit, target] of measured)
    console.log(`| ${work} | ${round(ours)} ${unit} | ${round(other)} ${unit} | ${against(ours / other, target)} |`)
}

function printGrowth(samples) {
  const median = medianIn(samples)
  const names = new Set(samples.flatMap(({ name }) => /^growth memory (.*) 50000$/.exec(name)?.[1] ?? []))
  console.log(
    '\n| 20,000 items | Time | Against plain | Growth against `JSON.stringify` | Memory growth |\n|---|--:|--:|--:|--:|',
  )
  for (const name of names) {
    const growthOf = (what) => median(`growth ${what}${name} 20000`) / median(`growth ${what}${name} 2000`)
    const time = median(`growth ${name} 20000`)
    const cells = [
      `${round(time)} ms`,
      against(time / median(`growth plain beside ${name} 20000`), 4),
      against(growthOf('') / growthOf('stringify '), 1.5),
      against(median(`growth memory ${name} 50000`) / median(`growth memory ${name} 5000`), 15),
    ]
    console.log(`| ${name} | ${cells.join(' | ')} |`)
  }
}

const tarball = options.find((option) => option.endsWith('.tgz')) ?? (await pack())
const host = await installedHost('bench', tarball)
const nodeVersion = options.find((option) => option.startsWith('--node='))?.slice('--node='.length)
if (nodeVersion) host.nodeFolder = await nodeFolder(nodeVersion)
const { stdout: node } = await host.run('node', ['--version'])
const hasEntry = (name) =>
  `./jest/${name}` in JSON.parse(host.read('node_modules/nimble-matchers/package.json')).exports
console.log(`Node ${node.trim()}, ${cpus().length} × ${cpus()[0].model}`)
for (const runner of chosenOf(['jest', 'vitest'])) {
  const samples = await measureIn(runner, host, { isWanted, hasEntry })
  if (isWanted('tsc')) samples.push(...(await measureTypeCheck(runner, host)))
  printTable(runner, [
    ...rowsFor(samples, runner, Number(/\d+/.exec(node))),
    ...typeCheckRows(samples),
    ...packRows(samples),
    ...graphRows(samples),
    ...reachingRows(samples),
    ...extendedRows(samples, runner),
  ])
  if (isWanted('growth')) printGrowth(samples)
}
if (isWanted('bare')) printTable('No runner', bareRows(await measureBare(host, [['bare.mjs']])))
if (isWanted('linear')) printTable('Growth, with no runner', linearRows(await measureBare(host, [['linear.mjs']])))
if (isWanted('release')) printTable(`Against ${LAST_RELEASE}`, releaseRows(await measureAgainstRelease(host)))
if (isWanted('lint')) printTable('ESLint', lintRows(await measureLint(tarball)))
