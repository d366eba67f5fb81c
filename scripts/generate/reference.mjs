// Writes the matcher reference, and a spec that runs each of its examples.
import ts from 'typescript'

const FAMILIES = {
  types: 'Types',
  general: 'Values',
  numbers: 'Numbers and order',
  text: 'Text',
  collections: 'Collections',
  arrangement: 'Order, uniqueness and counts',
  dictionaries: 'Keys and entries',
  errors: 'Errors',
  effects: 'Changes and events',
  dates: 'Dates',
  http: 'JSON and responses',
  mocks: 'Mocks',
  promises: 'Promises',
  streams: 'Streams',
  logic: 'Logic',
  applying: 'Applying a matcher',
  waiting: 'Waiting',
}

const INTRODUCTION = `# Matcher reference

<!-- Generated from the doc comments by npm run generate. Do not edit. -->

Each matcher is a value that you import from \`nimble-matchers\`. Most are also a method, named \`to\` and the matcher's
name. A method marked *in /all* needs [that entry](compatibility.md#entries). The rest are values only: nest them, or apply
them with \`toMeet\`. To have one as a method, use \`addMatchers\` (see [Write a matcher](guide/custom-matchers.md)).
[How matching works](matching.md) defines *invalid*, *condition*, *inspector* and *sequence*.
`

const titleOf = (entry) => entry.name ?? entry.method

function section(entry) {
  const parameters = entry.signature.parameters.map(
    ({ dotDotDotToken, name, questionToken }) =>
      `${dotDotDotToken ? '...' : ''}${name.text}${questionToken ? '?' : ''}`,
  )
  const forms = [
    entry.name && `\`${entry.name}(${parameters.join(', ')})\``,
    entry.method
      ? `\`${entry.method}${entry.name ? '' : `(${parameters.join(', ')})`}\`${entry.isPlain ? '' : ' in /all'}`
      : 'value only',
  ]
  return `### ${titleOf(entry)}\n\n${forms.filter(Boolean).join(', ')}\n\n${entry.summary}\n\n\`\`\`js\n${entry.example}\n\`\`\`\n`
}

export function reference(catalogue) {
  const families = Object.entries(FAMILIES).map(([family, title]) => ({
    title,
    entries: catalogue.filter((entry) => entry.family === family),
  }))
  const stray = catalogue.find((entry) => !(entry.family in FAMILIES))
  if (stray) throw new Error(`The family of ${titleOf(stray)} needs a title in FAMILIES`)
  const link = (entry) => `[${titleOf(entry)}](#${titleOf(entry).toLowerCase()})`
  const rows = families.map(({ title, entries }) => `| ${title} | ${entries.map(link).join(', ')} |\n`)
  const chapters = families.map(({ title, entries }) => `## ${title}\n\n${entries.map(section).join('\n')}`)
  return `${INTRODUCTION}\n| Family | Matchers |\n|---|---|\n${rows.join('')}\n${chapters.join('\n')}`
}

function identifiersIn(node, found = new Set()) {
  if (ts.isCallExpression(node) && ts.isIdentifier(node.expression)) found.add(node.expression.text)
  ts.forEachChild(node, (child) => void identifiersIn(child, found))
  return found
}

export function examplesSpec(catalogue, exportedNames) {
  const tests = catalogue.map(
    (entry) =>
      `it('${titleOf(entry)}', async () => {\n  expect.hasAssertions()\n${entry.example.replace(/^/gm, '  ')}\n})\n`,
  )
  const called = identifiersIn(ts.createSourceFile('examples.js', tests.join(''), ts.ScriptTarget.Latest))
  const imports = exportedNames
    .filter((name) => called.has(name))
    .sort((left, right) => left.localeCompare(right, 'en'))
  return `// Generated from the doc comments by npm run generate. Do not edit.\nimport { ${imports.join(', ')} } from 'nimble-matchers'\nimport { mocks as vi } from '#runner'\n\n${tests.join('\n')}`
}
