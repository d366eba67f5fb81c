import { record, timeOf } from './measure.js'

it('has loaded', () => {
  const plugin = process.env.BENCH_PLUGIN
  const loading = globalThis.loadEnd - globalThis.loadStart
  const firstUse = timeOf(() => (plugin === 'none' ? expect([]).toHaveLength(0) : expect([]).toBeEmpty()))
  record(`load ${plugin}`, loading)
  record(`use ${plugin}`, loading + firstUse)
})
