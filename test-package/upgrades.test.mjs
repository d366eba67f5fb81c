// An upgrade changes a label or a verdict only in a way that docs/upgrading.md lists.
import assert from 'node:assert/strict'
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { describe, it } from 'node:test'
import { succeeding } from '../scripts/hosts.mjs'
import { RELEASES } from '../scripts/releases.mjs'
import { root } from '../scripts/root.mjs'
import { hosts } from './support/hosts.mjs'
import { CHANGES } from './upgrades/changes.mjs'
import { readRecord, resultsIn } from './upgrades/record.mjs'

const project = hosts[0].child().copy('test-package/upgrades')
const resultsOf = async (build) => resultsIn((await succeeding(project.run('node', ['print.mjs', build]))).stdout)

const current = await resultsOf('ESM')
const versions = Object.keys(RELEASES)
const records = versions.map((version) => resultsIn(readRecord(version)))
const sections = readFileSync(join(root, 'docs/upgrading.md'), 'utf8').split(/^## /m)

const nameOf = ({ call, on }) => `${call} on ${on}`

/** The results that the next release changed, and that the build does not have back. A refused call may become anything. */
function changesFrom(before, after) {
  return before.flatMap(({ call, on, value }, index) => {
    const isKept = value === undefined || value === after[index].value || value === current[index].value
    return isKept ? [] : { call, on, change: `${value} → ${after[index].value ?? 'refused'}` }
  })
}

const isOfKind = ({ call, on, change }, kind) =>
  kind.change.test(change) && kind.call.test(call) && kind.subject.test(on)

it('gives the same labels and verdicts from the CommonJS build', async () =>
  assert.deepEqual(await resultsOf('CommonJS'), current))

it('takes every call in the table', () => {
  const refused = current.filter(({ on, value }) => on === 'label' && value === undefined)
  assert.deepEqual(refused.map(nameOf), [])
})

for (const [index, version] of versions.entries()) {
  const start = `From ${version.replace(/\.0$/, '')} to `
  const heading = Object.keys(CHANGES).find((key) => key.startsWith(start))
  const kinds = CHANGES[heading] ?? []

  describe(`since ${version}`, () => {
    it('has a record of the whole table', () =>
      assert.ok(
        records[index].map(nameOf).join() === current.map(nameOf).join(),
        'The table has changed. Run npm run record.',
      ))

    const changes = () => changesFrom(records[index], records[index + 1] ?? current)

    it('has changed nothing but the listed kinds', () => {
      const unlisted = changes().filter((change) => !kinds.some((kind) => isOfKind(change, kind)))
      const advice = 'Undo these, or list them in docs/upgrading.md and test-package/upgrades/changes.mjs'
      assert.ok(
        unlisted.length === 0,
        [advice, ...unlisted.map((each) => `${nameOf(each)}: ${each.change}`)].join('\n'),
      )
    })

    it('has a row in docs/upgrading.md and a result in the table for each kind', () => {
      const section = sections.find((text) => text.startsWith(heading))?.replace(/\s+/g, ' ') ?? ''
      const found = changes()
      const isShown = (kind) => section.includes(kind.words) && found.some((change) => isOfKind(change, kind))
      assert.deepEqual(
        kinds.filter((kind) => !isShown(kind)).map(({ words }) => words),
        [],
      )
    })
  })
}
