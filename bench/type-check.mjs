// Times tsc on 1,000 of our assertions, and on 1,000 built-in ones in a project without the plugin.
import { succeeding } from '../scripts/hosts.mjs'

const PAIRS = [
  ['expect(dog).toBeKindOf(Dog)', 'expect(dog).toBeInstanceOf(Dog)'],
  ["expect(dog.name).toStartWith('R')", "expect(dog.name).toMatch('R')"],
  ['expect(dog.tricks).toHaveSizeOf(2)', 'expect(dog.tricks).toHaveLength(2)'],
  ["expect(dog.tricks).toContainExactlyInAnyOrder(['a', 'b'])", "expect(dog.tricks).toEqual(['a', 'b'])"],
  ["expect(dog).toHaveProperties({ name: 'Rex' })", "expect(dog).toMatchObject({ name: 'Rex' })"],
  ['expect(dog.age).toBeCloseTo(3, { within: 1 })', 'expect(dog.age).toBeCloseTo(3, 1)'],
  ['expect(dog.age).toMeet(beGreaterThan(2))', 'expect(dog.age).toBeGreaterThan(2)'],
  ['expect(() => dog).toThrowError({ errorType: TypeError })', 'expect(() => dog).toThrow(TypeError)'],
  [
    "expect(dog).toMatchDeeply({ name: 'Rex', age: 3, tricks: [] })",
    "expect(dog).toStrictEqual({ name: 'Rex', age: 3, tricks: [] })",
  ],
  ['expect(dog.name).not.toBeNil()', 'expect(dog.name).not.toBeNull()'],
]

/** A hundred tests, each with a class of its own, so that the compiler cannot reuse one answer. */
function specWith(side) {
  const test = `it('checks', () => {
  class Dog { name = 'Rex'; age = 3; tricks: string[] = [] }
  const dog = new Dog()
  ${PAIRS.map((pair) => pair[side]).join('\n  ')}
})
`
  return `${side === 0 ? "import { beGreaterThan } from 'nimble-matchers'" : 'export {}'}\n${test.repeat(100)}`
}

export async function measureTypeCheck(runner, host) {
  const projects = ['ours', 'built-in'].map((name, side) => {
    const types = [
      'node',
      runner === 'jest' ? 'jest' : 'vitest/globals',
      ...(side === 0 ? [`nimble-matchers/${runner}`] : []),
    ]
    const compilerOptions = {
      types,
      strict: true,
      noEmit: true,
      skipLibCheck: true,
      module: 'preserve',
      target: 'es2022',
    }
    return { name, project: host.child().write({ 'tsconfig.json': { compilerOptions }, 'spec.ts': specWith(side) }) }
  })
  const samples = []
  for (let round = 0; round < 7; round++) {
    for (const { name, project } of projects) {
      const start = performance.now()
      const { stdout } = await succeeding(project.run('tsc', ['--diagnostics']))
      samples.push({ name: `tsc ${name}`, value: performance.now() - start })
      samples.push({ name: `check ${name}`, value: 1000 * /Check time: +([\d.]+)/.exec(stdout)[1] })
    }
  }
  return samples
}
