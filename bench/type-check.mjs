// Times tsc on our assertions: against built-in ones in a project without the plugin, and with the strict entry against without.
import { succeeding } from '../scripts/hosts.mjs'
import { medianIn } from './rows.mjs'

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

const times = (count, lineAt) => Array.from({ length: count }, (_, index) => lineAt(index)).join('\n')

/** No two assertions of a kind name the same member, so that each is worked out afresh. */
const WIDE = `import { haveProperties } from 'nimble-matchers'
interface Wide {
${times(200, (index) => `  m${index}: { state: 'on${index}' | 'off'; rows: { id${index}: number }[] }`)}
}
declare const wide: Wide
${times(
  200,
  (index) => `expect(wide).toHaveProperties({ m${index}: { state: 'off' }, 'm${index}.rows[0].id${index}': 1 })
expect(wide).toMatchDeeply(wide, { ignorePaths: ['m${index}.rows.*.id${index}'] })
expect([wide]).toAllPass(haveProperties({ 'm${index}.state': 'on${index}' }))`,
)}`

/** Two types that refer to themselves through 20 members each. `Draft` is not a `Tree`, so it is walked to the bound. */
const RECURSIVE = `interface Tree {
  kind: 'leaf' | 'branch'
${times(20, (index) => `  c${index}?: Tree`)}
  children: Tree[]
}
type Draft = {
  kind: string
${times(20, (index) => `  c${index}?: Draft`)}
  children: Draft[]
}
declare const tree: Tree
declare const draft: Draft
${times(200, (index) => {
  const [first, second] = [`c${index % 20}`, `c${Math.floor(index / 20)}`]
  return `expect(tree).toHaveProperties({ '${first}.children[0].${second}.children[1].kind': 'leaf' })
expect(tree).toMatchDeeply({ ${first}: { children: [{ ${second}: draft }] } }, { ignorePaths: ['${first}.*.${second}.kind'] })`
})}`

/** Each project's name, its spec, and the entries in its `types`. */
export function typeCheckProjects(runner) {
  const plain = [`nimble-matchers/${runner}`]
  const strict = [...plain, 'nimble-matchers/strict']
  return [
    ['ours', specWith(0), plain],
    ['built-in', specWith(1), []],
    ['strict ours', specWith(0), strict],
    ['wide', WIDE, plain],
    ['strict wide', WIDE, strict],
    ['recursive', RECURSIVE, plain],
    ['strict recursive', RECURSIVE, strict],
  ]
}

export async function measureTypeCheck(runner, host) {
  const hasStrict = './strict' in JSON.parse(host.read('node_modules/nimble-matchers/package.json')).exports
  const projects = typeCheckProjects(runner)
    .filter(([name]) => hasStrict || !name.startsWith('strict'))
    .map(([name, spec, entries]) => {
      const compilerOptions = {
        types: ['node', runner === 'jest' ? 'jest' : 'vitest/globals', ...entries],
        strict: true,
        noEmit: true,
        skipLibCheck: true,
        module: 'preserve',
        target: 'es2022',
      }
      return { name, project: host.child().write({ 'tsconfig.json': { compilerOptions }, 'spec.ts': spec }) }
    })
  const samples = []
  for (let round = 0; round < 7; round++) {
    for (const { name, project } of projects) {
      const start = performance.now()
      const { stdout } = await succeeding(project.run('tsc', ['--diagnostics']))
      samples.push({ name: `tsc ${name}`, value: performance.now() - start })
      samples.push({ name: `check ${name}`, value: 1000 * /Check time: +([\d.]+)/.exec(stdout)[1] })
      samples.push({ name: `instantiations ${name}`, value: /Instantiations: +(\d+)/.exec(stdout)[1] / 1000 })
    }
  }
  return samples
}

/** The counts do not depend on the machine's load. To compare two releases, run the benchmark on each tarball. */
export function typeCheckRows(samples) {
  const median = medianIn(samples)
  const strict = (work, measure, name, unit, target) => [
    work,
    median(`${measure} strict ${name}`),
    median(`${measure} ${name}`),
    unit,
    target,
  ]
  return [
    [
      'Type instantiations for 1,000 assertions, against 1,000 built-in ones',
      median('instantiations ours'),
      median('instantiations built-in'),
      'thousand',
    ],
    strict('`tsc` on 1,000 assertions with the strict entry, against without', 'tsc', 'ours', 'ms', 1.5),
    strict('The check phase of that alone', 'check', 'ours', 'ms'),
    strict('The type instantiations of that', 'instantiations', 'ours', 'thousand'),
    strict('`tsc` with the strict entry on 600 assertions about a type of 200 members', 'tsc', 'wide', 'ms', 2),
    strict('The same on 400 assertions about a recursive type', 'tsc', 'recursive', 'ms', 2),
  ]
}
