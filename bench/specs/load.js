import { record, timeOf } from './measure.js'

const importMatchers = () => (typeof jest === 'undefined' ? import('nimble-matchers') : require('nimble-matchers'))

it('has loaded', async () => {
  const plugin = process.env.BENCH_PLUGIN
  const loading = globalThis.loadEnd - globalThis.loadStart
  const firstUse = timeOf(() => (plugin === 'none' ? expect([]).toHaveLength(0) : expect([]).toBeEmpty()))
  const start = performance.now()
  if (plugin === 'ours' || plugin === 'all') await importMatchers()
  const importing = performance.now() - start
  record(`load ${plugin}`, loading)
  record(`use ${plugin}`, loading + firstUse)
  record(`import ${plugin}`, loading + firstUse + importing)
})
