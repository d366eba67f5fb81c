// Reads the matchers and methods out of the source with the compiler's API.
import { basename, dirname, join } from 'node:path'
import ts from 'typescript'
import { root } from '../root.mjs'
import { briefDocumentationOf, documentationOf } from './documentation.mjs'

export function loadProgram() {
  const { config } = ts.readConfigFile(join(root, 'tsconfig.json'), ts.sys.readFile)
  const { fileNames, options } = ts.parseJsonConfigFileContent(config, ts.sys, root)
  const emit = {
    noEmit: false,
    declaration: true,
    emitDeclarationOnly: true,
    outDir: join(root, 'types'),
    newLine: ts.NewLineKind.LineFeed,
  }
  return ts.createProgram(fileNames, { ...options, ...emit })
}

export function declarationOf(symbol, checker) {
  const target = symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol
  return target.declarations[0]
}

export function exportsOf(program, file) {
  const checker = program.getTypeChecker()
  const module = checker.getSymbolAtLocation(program.getSourceFile(join(root, file)))
  return checker.getExportsOfModule(module).map((symbol) => declarationOf(symbol, checker))
}

/** The names in the list of the plain entries' methods. */
function plainMethodsIn(program) {
  const [list] = exportsOf(program, 'src/bridge/tables/plain-methods.ts')
  return list.initializer.elements.map(({ text }) => text)
}

const judgesTagOf = (node) => ts.getJSDocTags(node).find(({ tagName }) => tagName.text === 'judges')?.comment

/** The kind of subject that a matcher can judge. A `@judges` tag names it, on the matcher or else on its prerequisite. */
function subjectKindOf(declaration, checker) {
  const parts = declaration.initializer.arguments?.[0].properties
  const prerequisite = parts?.find(({ name }) => name?.text === 'prerequisite')?.initializer
  const named = prerequisite && (ts.isCallExpression(prerequisite) ? prerequisite.expression : prerequisite)
  const symbol = named && ts.isIdentifier(named) && checker.getSymbolAtLocation(named)
  return judgesTagOf(declaration) ?? (symbol ? judgesTagOf(declarationOf(symbol, checker)) : undefined)
}

function readMatcher(declaration, checker) {
  const name = declaration.name.text
  const isValueOnly = ts.getJSDocTags(declaration).some(({ tagName }) => tagName.text === 'valueOnly')
  return {
    name,
    family: basename(dirname(declaration.getSourceFile().fileName)),
    method: isValueOnly ? undefined : `to${name[0].toUpperCase()}${name.slice(1)}`,
    isAsync: declaration.type.type.typeName.text === 'AsyncMatcher',
    signature: declaration.type,
    judges: subjectKindOf(declaration, checker),
    ...documentationOf(declaration, declaration.type, checker),
  }
}

/** Every matcher value, and every method that has none. */
export function readCatalogue(program) {
  const signatures = exportsOf(program, 'src/bridge/tables/signatures.ts')
  const membersOf = (name) => signatures.find((declaration) => declaration.name.text === name).members
  const methodsOf = (name, family) =>
    membersOf(name).map((member) => ({
      family,
      method: member.name.text,
      isAsync: family === 'waiting',
      signature: member,
      ...documentationOf(member, member, program.getTypeChecker()),
    }))
  const matchers = ['matchers', 'packs']
    .flatMap((folder) => exportsOf(program, `src/${folder}/index.ts`))
    .map((declaration) => readMatcher(declaration, program.getTypeChecker()))
  const plainMethods = plainMethodsIn(program)
  return [...matchers, ...methodsOf('PlainMethods', 'applying'), ...methodsOf('WaitingMethods', 'waiting')].map(
    (entry) => ({ ...entry, isPlain: plainMethods.includes(entry.method) }),
  )
}

/** The functions and constants that the package exports beside its matchers. */
export function readOtherExports(program, catalogue) {
  return exportsOf(program, 'src/index.ts')
    .filter((declaration) => ts.isFunctionDeclaration(declaration) || ts.isVariableDeclaration(declaration))
    .filter((declaration) => !catalogue.some(({ name }) => name === declaration.name.text))
    .map((declaration) => ({
      name: declaration.name.text,
      ...briefDocumentationOf(declaration, program.getTypeChecker()),
    }))
    .sort((left, right) => left.name.localeCompare(right.name, 'en'))
}

/** The methods that stand in for jest-extended's. */
export function readExtendedMethods(program) {
  return exportsOf(program, 'src/extended/matchers.ts')
    .filter(ts.isVariableDeclaration)
    .map((declaration) => ({
      method: declaration.name.text,
      isAsync: declaration.type.type.typeName.text === 'AsyncMatcher',
      signature: declaration.type,
      comment: ts.getJSDocCommentsAndTags(declaration).find(ts.isJSDoc).getText(),
    }))
}
