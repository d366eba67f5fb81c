import { record } from './measure.js'

it('has loaded', () => record(`load ${process.env.BENCH_PLUGIN}`, globalThis.loadEnd - globalThis.loadStart))
