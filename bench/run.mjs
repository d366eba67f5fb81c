// Prints each figure beside its peer's, as Markdown. Usage: npm run bench [-- jest | vitest] [--no-peers]
import { cpus } from 'node:os'
import { installedHost, pack } from '../scripts/hosts.mjs'
import { measureIn } from './runners.mjs'
import { measureTypeCheck } from './type-check.mjs'

const options = process.argv.slice(2)
const chosen = ['jest', 'vitest'].filter((runner) => options.includes(runner))
const withPeers = !options.includes('--no-peers')
const round = (value) => Number(value.toPrecision(3)).toLocaleString('en', { maximumFractionDigits: 5 })

function rowsFor(samples, runner) {
  const sorted = (name) =>
    samples
      .filter((sample) => sample.name === name)
      .map(({ value }) => value)
      .sort((a, b) => a - b)
  const median = (name) => sorted(name)[sorted(name).length >> 1]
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
      0.25,
    ],
    ['The same, with the first use of a method', cost('use', 'ours'), cost('use', 'jest-extended'), 'ms'],
    runner === 'jest'
      ? ['Time added to a built-in assertion, against jest-extended', added('ours'), added('jest-extended'), 'µs', 0.6]
      : ['A built-in assertion, against one with no plugin', sorted('toBe ours')[0], sorted('toBe none')[0], 'µs'],
    [
      'A passing `toBeKindOf`, against a matcher that does nothing',
      median('toBeKindOf'),
      median('nothing'),
      'µs',
      1.15,
    ],
    ['2,000 records in any order, against an ordered `toEqual`', median('any order'), median('toEqual'), 'ms', 0.5],
    ...(withPeers ? [peer('jest-extended', 1 / 200), peer('hamjest'), peer('earl'), peer('chai')] : []),
    [
      '2,000 records, all different, with the message, against that `toEqual`',
      median('all different'),
      median('toEqual'),
      'ms',
      2,
    ],
    ['100,000 records against 10,000: time', median('time 100000'), median('time 10000'), 'ms', 15],
    ['The same for `JSON.stringify` of each record', median('walk 100000'), median('walk 10000'), 'ms'],
    ['100,000 records against 10,000: extra memory', median('memory 100000'), median('memory 10000'), 'MiB', 15],
    [
      '`toMatchDeeply` on 2,000 records, against `toStrictEqual`',
      median('toMatchDeeply'),
      median('toStrictEqual'),
      'ms',
      0.3,
    ],
    ['`tsc` on 1,000 assertions, against 1,000 built-in ones', median('tsc ours'), median('tsc built-in'), 'ms', 1.25],
    ['The check phase of that alone', median('check ours'), median('check built-in'), 'ms'],
  ]
}

const host = await installedHost('bench', await pack())
console.log(`Node ${process.version}, ${cpus().length} × ${cpus()[0].model}`)
for (const runner of chosen.length > 0 ? chosen : ['jest', 'vitest']) {
  const samples = [...(await measureIn(runner, host, { withPeers })), ...(await measureTypeCheck(runner, host))]
  console.log(`\n## ${runner}\n\n| Work | Ours | Other | Ratio | Target |\n|---|--:|--:|--:|--:|`)
  for (const [work, ours, other, unit, target] of rowsFor(samples, runner)) {
    const verdict = target && runner === 'jest' ? `≤ ${target}${ours / other <= target ? '' : ', missed'}` : ''
    console.log(`| ${work} | ${round(ours)} ${unit} | ${round(other)} ${unit} | ${round(ours / other)} | ${verdict} |`)
  }
}
