// Measures the same work with this package and with its last release, taking turns in one process.
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { builtRelease, RELEASES } from '../scripts/releases.mjs'
import { medianIn, namesIn } from './rows.mjs'
import { measureBare } from './runners.mjs'

export const LAST_RELEASE = Object.keys(RELEASES).at(-1)

export async function measureAgainstRelease(host) {
  const released = pathToFileURL(join(await builtRelease(LAST_RELEASE), 'dist/index.mjs')).href
  // Each goes first in one of the two runs, so that neither gains from the order.
  return measureBare(host, [
    ['release.mjs', 'now=nimble-matchers', `released=${released}`],
    ['release.mjs', `released=${released}`, 'now=nimble-matchers'],
  ])
}

export function releaseRows(samples) {
  const median = medianIn(samples)
  const rowsOf = (group, describe, unit, targetOf) =>
    namesIn(samples, new RegExp(`^now ${group} (.*)`)).map((name) => [
      describe(name),
      median(`now ${group} ${name}`),
      median(`released ${group} ${name}`),
      unit,
      targetOf(name),
    ])
  return [
    ...rowsOf(
      'small',
      (name) => `A passing \`${name}\` on a small value`,
      'µs',
      () => 1,
    ),
    ...rowsOf(
      'large',
      (name) => `${name}, on 100,000 records`,
      'ms',
      (name) => (name.includes('failing') ? 1.25 : 1),
    ),
  ]
}
