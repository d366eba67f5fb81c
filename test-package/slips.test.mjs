// Holds every matcher to the table of slips, fixtures/slips/table.txt. `npm run pin` updates that, by SLIPS=update.
import assert from 'node:assert/strict'
import { readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { it } from 'node:test'
import { root } from '../scripts/root.mjs'
import { hosts } from './support/hosts.mjs'
import { assertPassed } from './support/outcomes.mjs'
import { mapCells, parseTable, verdictIn, withVerdicts } from './support/slip-table.mjs'

const TABLE = 'test-package/fixtures/slips/table.txt'
const read = (path) => readFileSync(join(root, path), 'utf8')

/** Each cell as a line, so that a failure shows just the cells that differ. */
const linesOf = (table) =>
  Object.entries(table).flatMap(([name, row]) => Object.entries(row).map(([slip, cell]) => `${name}, ${slip}: ${cell}`))

for (const host of hosts) {
  it(`${host.name} gives each slip the verdict in the table, and passes the right tests`, async () => {
    const project = host.projectWith('slips').write({
      'samples.js': read('test-support/samples.generated.js').replace(
        "} from '#runner'",
        ", expect } from './runner.js'",
      ),
      'extended-methods.ts': read('src/extended/method-names.generated.ts'),
    })
    const result = await host.runSpecs(project, { settings: { setupFiles: [`${host.entry}/extended`] } })
    assertPassed(result)
    const { verdicts, skipped } = JSON.parse(project.read('verdicts.json'))
    if (process.env.SLIPS === 'update' && skipped.length === 0)
      writeFileSync(join(root, TABLE), withVerdicts(read(TABLE), verdicts))

    const table = parseTable(read(TABLE))
    const expected = Object.fromEntries(Object.entries(table).filter(([name]) => !skipped.includes(name)))
    assert.deepEqual(linesOf(verdicts), linesOf(mapCells(expected, verdictIn)))

    const titles = result.tests.filter(({ file }) => file === 'right-tests.check.js').map(({ title }) => title)
    const rightTests = titles.map((title) => title.split(':')[0])
    const cells = linesOf(table).map((line) => ({ line, cell: line.split(': ')[1] }))
    const unexplained = cells.filter(({ cell }) => verdictIn(cell) === 'mismatch' && !rightTests.includes(cell))
    assert.deepEqual(
      unexplained.map(({ line }) => line),
      [],
      `These slips pass under .not. Refuse each, or name a right test for it in ${TABLE}:\n${unexplained.map(({ line }) => line).join('\n')}`,
    )
    const unused = rightTests.filter((name) => !cells.some(({ cell }) => cell === name))
    assert.deepEqual(unused, [], `No cell names these right tests: ${unused.join(', ')}`)
  })
}

it('keeps the right test of a mismatch in an update, and invents none', () => {
  const text = '# Slips\n\nmatcher promise list JSON\nbark kind refused kind\n'
  const row = { promise: 'mismatch', list: 'mismatch', JSON: 'refused' }
  assert.deepEqual(parseTable(withVerdicts(text, { bark: row, sit: row })), {
    bark: { promise: 'kind', list: '?', JSON: 'refused' },
    sit: { promise: '?', list: '?', JSON: 'refused' },
  })
})
