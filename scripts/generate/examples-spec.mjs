// Writes a spec that runs the examples of the reference.
import { importFor, indented, statementsOf } from './example-code.mjs'
import { titleOf } from './families.mjs'
import { OPENING_EXAMPLE } from './reference.mjs'

const passingTest = (entry) => `it('${titleOf(entry)} passes its example', async () => {
  expect.hasAssertions()
${indented(entry.example)}
})
`

/** Only the last statement may fail, and its failure has to have the lines that the example shows. */
function failingTest(entry) {
  const statements = statementsOf(entry.failing.code).map((statement) => statement.getText())
  const assertion = `await expectFailure(async () => ${statements.pop()}, ${JSON.stringify(entry.failing.failureLines)})`
  return `it('${titleOf(entry)} fails its failing example', async () => {
${indented([...statements, assertion].join('\n'))}
})
`
}

export function examplesSpec(catalogue, exportedNames) {
  const opening = passingTest({ name: 'the introduction', example: OPENING_EXAMPLE })
  const tests = [opening, ...catalogue.flatMap((entry) => [passingTest(entry), failingTest(entry)])].join('\n')
  return `// Generated from the doc comments by npm run generate. Do not edit.
${importFor(tests, exportedNames)}
import { mocks as vi } from '#runner'
import { expectFailure } from '#support'

${tests}`
}
