// Prints each figure beside its peer's, as Markdown. Usage: npm run bench [-- jest | vitest] [--no-peers]
import { cpus } from 'node:os'
import { installedHost, pack } from '../scripts/hosts.mjs'
import { measureBare, measureIn } from './runners.mjs'
import { measureTypeCheck } from './type-check.mjs'

const options = process.argv.slice(2)
const chosen = ['jest', 'vitest'].filter((runner) => options.includes(runner))
const withPeers = !options.includes('--no-peers')
const round = (value) => Number(value.toPrecision(3)).toLocaleString('en', { maximumFractionDigits: 5 })

const valuesOf = (samples, name) =>
  samples
    .filter((sample) => sample.name === name)
    .map(({ value }) => value)
    .sort((a, b) => a - b)
const medianIn = (samples) => (name) => valuesOf(samples, name)[valuesOf(samples, name).length >> 1]
const against = (ratio, target) => `${round(ratio)}${ratio <= target ? '' : ', missed'}`

function rowsFor(samples, runner) {
  const sorted = (name) => valuesOf(samples, name)
  const median = medianIn(samples)
  const target = (jest, vitest) => ({ jest, vitest })[runner]
  // These are small differences between processes, in which the fastest batch is far steadier than the median.
  const added = (plugin) => sorted(`toBe ${plugin}`)[0] - sorted('toBe none')[0]
  const cost = (step, plugin) => median(`${step} ${plugin}`) - median(`${step} none`)
  const peer = (name, target) => [
    `2,000 records in any order, against ${name}`,
    median('any order'),
    median(name),
    'ms',
    target,
  ]
  return [
    [
      'Loading the set-up entry, against jest-extended',
      cost('load', 'ours'),
      cost('load', 'jest-extended'),
      'ms',
      target(0.35),
    ],
    ['The same, with the first use of a method', cost('use', 'ours'), cost('use', 'jest-extended'), 'ms'],
    runner === 'jest'
      ? [
          'Time added to a built-in assertion, against jest-extended',
          added('ours'),
          added('jest-extended'),
          'µs',
          target(0.6),
        ]
      : ['A built-in assertion, against one with no plugin', sorted('toBe ours')[0], sorted('toBe none')[0], 'µs'],
    [
      'A passing `toBeKindOf`, against a matcher that does nothing',
      median('toBeKindOf'),
      median('nothing'),
      'µs',
      target(1.15),
    ],
    [
      '2,000 records in any order, against an ordered `toEqual`',
      median('any order'),
      median('toEqual'),
      'ms',
      target(0.15, 0.6),
    ],
    ...(withPeers ? [peer('jest-extended', target(1 / 200)), peer('hamjest'), peer('earl'), peer('chai')] : []),
    [
      '2,000 records, all different, with the message, against that `toEqual`',
      median('all different'),
      median('toEqual'),
      'ms',
      target(2),
    ],
    ['100,000 records against 10,000: time', median('time 100000'), median('time 10000'), 'ms', target(15)],
    ['The same for `JSON.stringify` of each record', median('walk 100000'), median('walk 10000'), 'ms'],
    [
      '100,000 records against 10,000: extra memory',
      median('memory 100000'),
      median('memory 10000'),
      'MiB',
      target(15),
    ],
    [
      '`toMatchDeeply` on 2,000 records, against `toStrictEqual`',
      median('toMatchDeeply'),
      median('toStrictEqual'),
      'ms',
      target(0.1, 0.25),
    ],
    ['`tsc` on 1,000 assertions, against 1,000 built-in ones', median('tsc ours'), median('tsc built-in'), 'ms', 1.25],
    ['The check phase of that alone', median('check ours'), median('check built-in'), 'ms'],
  ]
}

function printTable(title, rows) {
  console.log(`\n## ${title}\n\n| Work | Ours | Other | Ratio | Target |\n|---|--:|--:|--:|--:|`)
  for (const [work, ours, other, unit, target] of rows) {
    const verdict = target ? `≤ ${target}${ours / other <= target ? '' : ', missed'}` : ''
    console.log(`| ${work} | ${round(ours)} ${unit} | ${round(other)} ${unit} | ${round(ours / other)} | ${verdict} |`)
  }
}

function printGrowth(samples) {
  const median = medianIn(samples)
  const names = new Set(samples.flatMap(({ name }) => /^growth memory (.*) 50000$/.exec(name)?.[1] ?? []))
  console.log(
    '\n| 20,000 items | Time | Against plain (≤ 4) | Growth against `JSON.stringify` (≤ 1.5) | Memory growth (≤ 15) |\n|---|--:|--:|--:|--:|',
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

function bareRows(samples) {
  const median = medianIn(samples)
  const peer = (name) => [
    `\`matchDeeply\` on 2,000 records, against \`${name}\``,
    median('matchDeeply'),
    median(name),
    'ms',
  ]
  const failure = (name, what) => [
    `Failing on two unrelated ${what}, against building them`,
    median(`fail ${name}`),
    median(`build ${name}`),
    'ms',
    5,
  ]
  return [
    peer('fast-equals'),
    peer('isDeepStrictEqual'),
    failure('numbers', 'lists of 100,000 numbers'),
    failure('records', 'lists of 100,000 records'),
    failure('texts', 'texts of 10 MB'),
  ]
}

const host = await installedHost('bench', await pack())
console.log(`Node ${process.version}, ${cpus().length} × ${cpus()[0].model}`)
for (const runner of chosen.length > 0 ? chosen : ['jest', 'vitest']) {
  const samples = [...(await measureIn(runner, host, { withPeers })), ...(await measureTypeCheck(runner, host))]
  printTable(runner, rowsFor(samples, runner))
  printGrowth(samples)
}
printTable('No runner', bareRows(await measureBare(host)))
