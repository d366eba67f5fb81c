import assert from 'node:assert/strict'
import { readdirSync, readFileSync } from 'node:fs'
import { join, posix, sep } from 'node:path'
import { it } from 'node:test'
import ts from 'typescript'
import { root } from '../scripts/root.mjs'

const LAYERS =
  'lint extended bridge spec packs waiting matchers core report compare outcome print values host runtime'.split(' ')
const layerOf = (path) => LAYERS.indexOf(path.split('/')[0])

const files = readdirSync(join(root, 'src'), { recursive: true })
  .filter((file) => file.endsWith('.ts'))
  .map((file) => file.replaceAll(sep, '/'))
const textOf = (file) => readFileSync(join(root, 'src', file), 'utf8')

/** What a file imports or re-exports from the source, types included, with the names of the values. */
function importsOf(file) {
  const { statements } = ts.createSourceFile(file, textOf(file), ts.ScriptTarget.Latest)
  return statements
    .filter(({ moduleSpecifier }) => moduleSpecifier?.text.startsWith('.'))
    .map(({ moduleSpecifier, importClause, exportClause, isTypeOnly }) => {
      const path = posix.join(posix.dirname(file), moduleSpecifier.text)
      const elements =
        isTypeOnly || importClause?.isTypeOnly ? [] : ((importClause?.namedBindings ?? exportClause)?.elements ?? [])
      const names = elements.filter(({ isTypeOnly }) => !isTypeOnly).map(({ name }) => name.text)
      return { from: file, to: files.includes(`${path}.ts`) ? `${path}.ts` : `${path}/index.ts`, names }
    })
}

const imports = files.flatMap(importsOf)

it('imports only down the list of folders', () => {
  assert.ok(imports.length > 100)
  // jest-extended's methods stand above the package's own entry, as a user's matchers do.
  const isUpward = ({ from, to }) => layerOf(to) < layerOf(from) && !(from.startsWith('extended/') && to === 'index.ts')
  assert.deepEqual(imports.filter(isUpward), [])
})

it('keeps the lint rules apart from the matchers', () => {
  const isLint = (file) => file.startsWith('lint/')
  assert.deepEqual(
    imports.filter(({ from, to }) => isLint(from) !== isLint(to)).map(({ from }) => from),
    ['eslint.ts'],
  )
})

it('has no circle of imports', () => {
  const cleared = new Set()
  const visit = (file, trail) => {
    assert.ok(!trail.includes(file), `${trail.slice(trail.indexOf(file)).join(' → ')} → ${file}`)
    if (cleared.has(file)) return
    for (const { from, to } of imports) if (from === file) visit(to, [...trail, file])
    cleared.add(file)
  }
  for (const file of files) visit(file, [])
})

const PUBLIC_NAMES = ['index.ts', 'matchers/index.ts', 'packs/index.ts']
  .flatMap(importsOf)
  .flatMap(({ names }) => names)

/** The names that a folder imports from outside itself, and that users do not have. */
function privateNamesIn(folder) {
  const outward = imports.filter(({ from, to }) => from.startsWith(folder) && !to.startsWith(folder))
  assert.ok(outward.length > 5)
  const names = outward.flatMap(({ names }) => names).filter((name) => !PUBLIC_NAMES.includes(name))
  return [...new Set(names)].sort()
}

const words = (text) => text.trim().split(/\s+/)

const PRIVATE_IN_PACKS = {
  'what kind a value is': `hasIdentity isAsymmetric isCount isDate isDuration isExactInstance isFunction isMock isNil isObject
    isPlainObject isPropertyKey isRegExp isStream isThenable isView libraryOfMock observableKeyOf streamKindOf tagOf`,
  'reading a value': 'DISPOSE RECORDED_ENDING elementsOf originOf prototypesOf readMember',
  dates: 'NANOSECONDS_PER_MILLISECOND instantInText instantOf isDayText millisecondsBetween',
  'the clock of the waits': 'LONGEST_DELAY briefly describeTimeout nextTurn realNow settlesWithin timeoutOf',
  'errors, worded as throwError words them': 'errorCondition judgeThrown',
  'one reading for combined matchers': 'shareWithOthers sharedByOthers',
  'answers that depend on a verdict, and can wait': 'followUp keysAskedBy unlessSecondReading untilMismatch',
  wording: 'closestIndex printPath valueThat',
  'the rest': 'aValue currentHost once sharedAcrossCopies',
}

it('writes the packs with public names, but for those listed', () => {
  assert.deepEqual(privateNamesIn('packs/'), Object.values(PRIVATE_IN_PACKS).flatMap(words).sort())
})

it('gives no more than fifteen matchers an option that a user lacks', () => {
  const definitions = files.flatMap((file) =>
    textOf(file)
      .split(/define(?:Async)?Matcher\(\s*\{/)
      .slice(1),
  )
  const withEngine = definitions.filter((text) => /^ +\*?(judge|headline|plainParts|extend)[(:]/m.test(text))
  assert.ok(definitions.length > 70)
  assert.ok(withEngine.length > 0 && withEngine.length <= 15, `${withEngine.length} have one`)
})

const PRIVATE_IN_EXTENDED = {
  'the helper, as the catalogue uses it': 'accepting anySubject anyValue aValue followUp maybe methodFor only',
  "`equal` with the runner's rule for errors": `Choices comparison currentHost findEach findItem inline inlineTest itemsOf
    judgeParts matchUnordered missing toMatcher`,
  'what kind a value is': 'isAsymmetric isCount isDate isFunction isKindOf isMock isNil isObject isRegExp isThenable',
  'calls and errors': 'callLogOf errorCondition isRejectionReason judgeThrown',
  'the wording of our own failures': `containText describeItems describeType equalOnce listCalls nameOfCallback
    printArguments thrownFacts`,
}

it("writes jest-extended's methods with public names, but for those listed", () => {
  assert.deepEqual(privateNamesIn('extended/'), Object.values(PRIVATE_IN_EXTENDED).flatMap(words).sort())
  const outward = imports.filter(({ from, to }) => from.startsWith('extended/') && !/^(extended\/|index.ts)/.test(to))
  assert.deepEqual([...new Set(outward.map(({ from }) => from))], ['extended/internals.ts'])
})
