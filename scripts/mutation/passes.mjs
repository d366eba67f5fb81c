// A mutant that survives costs a run of every test that reaches it. So the two slow specs run only for their own code.
const DEPTH = 'src/{core/check,values/limits,values/stack}.ts'
const PAIRING = 'src/values/{pairing,unordered}.ts'
const WORDING = 'src/{core/report,values/{describe,differences,print,text,unequal,unpaired}}.ts'

export const PASSES = {
  main: {
    mutate: ['src/{values,core,matchers}/**/*.ts', `!${DEPTH}`, `!${PAIRING}`, `!${WORDING}`],
    without: ['src/core/limits.spec.js', 'src/values/pairing.spec.js'],
  },
  pairing: { mutate: [PAIRING], without: ['src/core/limits.spec.js'] },
  depth: { mutate: [DEPTH], without: ['src/values/pairing.spec.js'] },
}
