import { record, timeOf } from './measure.js'

const importMatchers = () => (typeof jest === 'undefined' ? import('nimble-matchers') : require('nimble-matchers'))

const FIRST_USES = {
  none: () => expect([]).toHaveLength(0),
  extended: () => expect([]).toBeArrayOfSize(0),
  'jest-extended': () => expect([]).toBeArrayOfSize(0),
}

it('has loaded', async () => {
  const plugin = process.env.BENCH_PLUGIN
  const loading = globalThis.loadEnd - globalThis.loadStart
  const firstUse = timeOf(FIRST_USES[plugin] ?? (() => expect([]).toBeEmpty()))
  const start = performance.now()
  if (['ours', 'all', 'extended'].includes(plugin)) await importMatchers()
  const importing = performance.now() - start
  record(`load ${plugin}`, loading)
  record(`use ${plugin}`, loading + firstUse)
  record(`import ${plugin}`, loading + firstUse + importing)
})
