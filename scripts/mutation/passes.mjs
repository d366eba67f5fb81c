// A mutant that survives costs a run of every test that reaches it. So a slow spec runs only for its own code, or not
// at all, which makes the score a lower bound.
const DEPTH = 'src/{core/check,values/limits,values/stack}.ts'
const PAIRING = 'src/values/{pairing,unordered}.ts'
const SCHEMA = 'src/matchers/types/schema.ts'
const WORDING = 'src/{core/report,values/{describe,differences,print,text,unequal,unpaired}}.ts'

export const SLOW_SPECS = ['conformance', 'examples', 'laws', 'limits', 'pairing', 'report', 'schema']
export const SLOW_TESTS = /everything refers to everything|pairs 20,000|up to 5,000,000/

export const PASSES = {
  main: {
    mutate: ['src/{values,core,matchers}/**/*.ts', ...[DEPTH, PAIRING, SCHEMA, WORDING].map((glob) => `!${glob}`)],
  },
  schema: { mutate: [SCHEMA], slowSpec: 'schema' },
  pairing: { mutate: [PAIRING], slowSpec: 'pairing' },
  depth: { mutate: [DEPTH], slowSpec: 'limits' },
}
