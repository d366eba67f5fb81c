// The build has to stop at a doc comment that would leave a gap in the reference.
import assert from 'node:assert/strict'
import { it } from 'node:test'
import ts from 'typescript'
import { documentationOf } from '../scripts/generate/documentation.mjs'
import { assertSubjectsExist } from '../scripts/generate/slips.mjs'

const SOURCE = `
interface Waiting {
  /**
   * How long to wait.
   * @default 1000
   */
  timeout?: number
}
interface BarkOptions extends Waiting {
  /**
   * Expects a loud bark.
   * @default false
   */
  loud?: boolean
}
/**
 * Matches a dog that barks.
 * @subject A dog.
 * @param times How often it barks.
 * @example
 * expect(rex).toBark(2)
 * @failing
 * expect(rex).toBark(3)
 * // But: it barked twice
 */
declare const bark: (times: number, options?: BarkOptions) => unknown
`

function read(source) {
  const file = ts.createSourceFile('bark.ts', source, ts.ScriptTarget.Latest, true)
  const options = { strict: true, noLib: true, types: [] }
  const program = ts.createProgram(['bark.ts'], options, {
    ...ts.createCompilerHost(options),
    getSourceFile: () => file,
  })
  const [declaration] = file.statements.at(-1).declarationList.declarations
  return documentationOf(declaration, declaration.type, program.getTypeChecker())
}

it('reads the own and the inherited options of a matcher', () => {
  assert.deepEqual(read(SOURCE).parameters[1].options, [
    { name: 'loud', description: 'Expects a loud bark.', byDefault: 'false' },
    { name: 'timeout', description: 'How long to wait.', byDefault: '1000' },
  ])
})

for (const [gap, complaint] of [
  ['Expects a loud bark.', 'The option loud of bark needs a description'],
  ['@default false', 'The option loud of bark needs the tag @default'],
  ['@default 1000', 'The option timeout of bark needs the tag @default'],
  [/(?<=loud)\?/, 'The options of bark have to be an interface whose properties are all optional'],
  ['Matches a dog that barks.', 'bark needs a description'],
  ['@subject A dog.', 'bark needs the tag @subject'],
  ['@param times How often it barks.', 'bark needs the tag @param times'],
  ['@example', 'bark needs the tag @example'],
  ['@failing', 'bark needs the tag @failing'],
  ['// But: it barked twice', 'The @failing example of bark has to end with a line of its failure, as a // comment'],
]) {
  it(`stops with "${complaint}"`, () => assert.throws(() => read(SOURCE.replace(gap, '')), { message: complaint }))
}

it('stops at a @judges tag that the strict types do not know', () => {
  const catalogue = [{ name: 'sit' }, { name: 'spell', judges: 'a string' }, { name: 'bark', judges: 'a dog' }]
  assert.throws(() => assertSubjectsExist(catalogue), /bark has @judges a dog. Add that as a row/)
})
