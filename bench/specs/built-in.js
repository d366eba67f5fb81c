import { race, thousand } from './measure.js'

it('times a built-in assertion', () =>
  race({ [`toBe ${process.env.BENCH_PLUGIN}`]: thousand(() => expect(1).toBe(1)) }, 40))
