// Takes the code of an example apart, for the files that are generated from it.
import ts from 'typescript'

export const statementsOf = (code) => [
  ...ts.createSourceFile('example.js', code, ts.ScriptTarget.Latest, true).statements,
]

export const indented = (code, depth = 1) => code.replace(/^(?=.)/gm, '  '.repeat(depth))

/** The names of the variables and functions that a piece of code mentions. Names of properties are left out. */
export function namesIn(node, found = new Set()) {
  const isProperty = node.parent?.name === node && !ts.isShorthandPropertyAssignment(node.parent)
  if (ts.isIdentifier(node) && !isProperty) found.add(node.text)
  ts.forEachChild(node, (child) => void namesIn(child, found))
  return found
}

/** The import of those exports of the package that the code uses. */
export function importFor(code, exportedNames) {
  const used = new Set(statementsOf(code).flatMap((statement) => [...namesIn(statement)]))
  const names = exportedNames.filter((name) => used.has(name)).sort((left, right) => left.localeCompare(right, 'en'))
  return `import { ${names.join(', ')} } from 'nimble-matchers'`
}
