// GALLERY=update rewrites the snapshot, and GALLERY=show prints each message beside the runner's own.
import assert from 'node:assert/strict'
import { readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { it } from 'node:test'
import { root } from '../../scripts/root.mjs'
import { applicationHosts } from '../support/hosts.mjs'
import { assertPassed } from '../support/outcomes.mjs'

const SNAPSHOT = join(root, 'test-package/fixtures/gallery/messages.txt')
const IN_JSDOM = { jest: { testEnvironment: 'jsdom' }, vitest: { environment: 'jsdom' } }

for (const host of applicationHosts()) {
  it(`${host.name} words everyday failures as the gallery has them`, async () => {
    const project = host.projectWith('gallery')
    assertPassed(
      await host.runSpecs(project, { settings: { ...IN_JSDOM[host.runner], setupFiles: [`${host.entry}/extended`] } }),
    )
    const ours = project.read('ours.txt')
    if (process.env.GALLERY === 'update' && host.runner === 'jest') writeFileSync(SNAPSHOT, ours)
    if (process.env.GALLERY === 'show') {
      const theirs = project.read('built-in.txt').split(/^# .*/m)
      console.log(
        ours
          .split(/^# /m)
          .map((message, index) => `${message}--- built in:${theirs[index]}`)
          .join('# '),
      )
    }
    const gallery = readFileSync(SNAPSHOT, 'utf8')
    // The last failure is of a method that Vitest has itself.
    assert.equal(ours, host.runner === 'jest' ? gallery : gallery.slice(0, gallery.lastIndexOf('\n# ')))
  })
}
