// What an editor shows for the shipped declarations: completions, and the errors on common slips.
import assert from 'node:assert/strict'
import { join } from 'node:path'
import { it } from 'node:test'
import ts from 'typescript'
import { hosts } from './support/hosts.mjs'

const PRELUDE = `import * as m from 'nimble-matchers'
declare const dog: { name: string; age: number; mood: 'calm' | 'wild'; owner: { city: string } }
`

/** Each slip, and what its error has to name. */
const SLIPS = [
  ["expect(dog).toHaveProperties({ nmae: 'Rex' })", 'nmae'],
  ["expect(dog).toHaveProperties({ owner: { citty: 'Oslo' } })", 'citty'],
  ["expect([dog]).toAllPass(m.haveProperties({ nmae: 'Rex' }))", 'nmae'],
  ["expect([1]).toContainExactly(['1'])", 'Expected<number>'],
  ["expect(dog).toMatchDeeply(dog, { ignorePath: ['id'] })", "Did you mean to write 'ignorePaths'"],
  ['expect(1).toBeCloseTo(1, { withn: 0.1 })', "Did you mean to write 'within'"],
  ["expect([dog]).toMeet(m.beSorted({ by: 'aeg' }))", 'aeg'],
  ["m.defineProtocol<{ id: number }>('Job', { id: String })", 'StringConstructor'],
  [
    "m.defineMatcher({ args: [String], match: (_n: number, _year: number) => true, message: 'a' })",
    'StringConstructor',
  ],
  ["m.defineMatcher({ args: [], match: (_n: number, _year: number) => true, message: 'a' })", 'requires 1'],
  ["m.defineMatcher({ match: async () => true, message: 'a' })", 'Promise<boolean>'],
  [
    "m.defineMatcher({ prerequisite: m.beKindOf(Date), match: (date) => date.year > 1, message: 'a' })",
    "'year' does not exist on type 'Date'",
  ],
  ['expect(new Error()).toMatchError({ errortype: Error })', 'errortype'],
  ["expect(dog.age).toMeet(m.beGreaterThan('2'))", 'Bound<number>'],
]

/** Places where a user types a description, at the empty braces, and all that the editor may offer there. */
const DESCRIPTIONS = [
  ['m.conformTo({})', []],
  ['expect(dog).toConformTo({ owner: {} })', []],
  ['m.listOf({})', []],
  ['m.optional({})', []],
  ["m.defineProtocol('Dog', { owner: {} })", []],
  ["m.defineProtocol<typeof dog>('Dog', {})", ['age', 'mood', 'name', 'owner']],
  ["m.defineProtocol<{ owner?: { city: string } }>('Dog', { owner: {} })", ['city']],
  ["m.defineMatcher({ args: [{}], match: () => true, message: 'a' })", []],
  ['m.arg.options({ owner: {} })', []],
]

function editorOn(host, lines) {
  const text = `import { expect } from '${host.globals}'\n${PRELUDE}${lines.join('\n')}`
  const { folder } = host.child().write({ 'a.ts': text })
  const file = join(folder, 'a.ts')
  const options = {
    strict: true,
    skipLibCheck: true,
    module: ts.ModuleKind.Preserve,
    target: ts.ScriptTarget.ES2022,
    types: [host.entry],
  }
  const service = ts.createLanguageService({
    ...ts.sys,
    useCaseSensitiveFileNames: () => true,
    getCurrentDirectory: () => folder,
    getCompilationSettings: () => options,
    getDefaultLibFileName: ts.getDefaultLibFilePath,
    getScriptFileNames: () => [file],
    getScriptVersion: () => '1',
    getScriptSnapshot: (name) => ts.ScriptSnapshot.fromString(ts.sys.readFile(name) ?? ''),
  })
  return { service, file, text }
}

for (const host of hosts.filter(({ name }) => /^(jest|vitest|jest30|vitest4)$/.test(name))) {
  it(`${host.name} offers the members of a literal union`, () => {
    const { service, file, text } = editorOn(host, [
      "expect(dog.mood).toMeet('')",
      "expect(dog.mood).toBeIn([''])",
      "expect(dog).toHaveProperties({ mood: '' })",
    ])
    const offers = [...text.matchAll(/''/g)].map(({ index }) =>
      service
        .getCompletionsAtPosition(file, index + 1)
        ?.entries.map(({ name }) => name)
        .sort(),
    )
    assert.deepEqual(offers, Array(3).fill(['calm', 'wild']))
  })

  it(`${host.name} offers no internal name`, () => {
    const pattern = 'expect(dog).toHaveProperties({ owner: {} })'
    const { service, file, text } = editorOn(host, [...DESCRIPTIONS.map(([line]) => line), pattern, 'm.beNil().'])
    const offersAt = (position) =>
      (service.getCompletionsAtPosition(file, position)?.entries ?? [])
        .filter(({ kind }) => kind === 'property' || kind === 'method')
        .map(({ name }) => name)
        .sort()
    const offersIn = (line) => offersAt(text.indexOf(line) + line.indexOf('{}') + 1)
    assert.deepEqual(
      DESCRIPTIONS.map(([line]) => [line, offersIn(line)]),
      DESCRIPTIONS,
    )
    // A matcher may stand for any member of a pattern, so its public members are offered there.
    assert.deepEqual(offersIn(pattern), ['and', 'asymmetricMatch', 'city', 'or'])
    assert.deepEqual(offersAt(text.length), ['and', 'asymmetricMatch', 'or'])
  })

  it(`${host.name} names the fault of a slip in a few lines`, () => {
    const { service, file } = editorOn(
      host,
      SLIPS.map(([line]) => line),
    )
    const errors = service
      .getSemanticDiagnostics(file)
      .map(({ messageText }) => ts.flattenDiagnosticMessageText(messageText, '\n'))
    assert.equal(errors.length, SLIPS.length, errors.join('\n\n'))
    for (const [index, error] of errors.entries())
      assert.ok(error.includes(SLIPS[index][1]) && error.split('\n').length < 9, error)
  })
}
