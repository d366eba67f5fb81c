// What must hold on every host and under every configuration.
import assert from 'node:assert/strict'
import { assertFailedAsMarked } from './outcomes.mjs'

const examplesIn = (file) => [
  `passed: ${file} behaves like a collection starts empty`,
  `passed: ${file} behaves like a set behaves like a collection starts empty`,
  `passed: ${file} behaves like its own is the ${file}`,
]

/** Failures land on the user's line, a forgotten await fails, and shared examples work across files. */
export async function assertWorks(host, project, { settings, ...options } = {}) {
  // Vitest refuses .only where CI is set.
  const allowOnly = host.runner === 'vitest' ? { allowOnly: true } : {}
  const result = await host.runSpecs(project, { ...options, settings: { ...allowOnly, ...settings } })
  assertFailedAsMarked(host, project, result)
  const examples = result.tests
    .filter(({ title }) => title.includes('behaves like'))
    .map(({ status, title }) => `${status === 'pending' ? 'skipped' : status}: ${title}`)
  assert.deepEqual(examples.sort(), [
    'passed: behaves like a collection starts empty',
    ...examplesIn('first'),
    ...examplesIn('second'),
    'skipped: behaves like a set behaves like a collection starts empty',
  ])
}

export const SCENARIOS = ['failures', 'examples']
