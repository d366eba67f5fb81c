// Works out what nimble-matchers/strict checks in a call of a matcher, from the types of its parameters.
// The checks themselves are in types/strict/, where switch.d.ts explains the design.
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import ts from 'typescript'
import { root } from '../root.mjs'

/** The type parameter that captures an argument. */
export const givenFor = (name) => `Given${name[0].toUpperCase()}${name.slice(1)}`

function expectedValue(type, { given, isList }, place) {
  return `strict.${isList ? 'ListSlip' : 'ValueSlip'}<${type}, ${given}${place ? `, '${place}'` : ''}>`
}

const condition = (call) => expectedValue(call.typeArgument, call, call.typeArgument.includes('ItemOf') && 'an item')
const item = (call) => expectedValue(`nimble.ItemOf<${call.subject}>`, call, 'an item')
const items = (call) => item({ ...call, isList: true })

const mockCall = ({ subject, given, isList }) =>
  `strict.${isList ? 'CallsSlip' : 'CallSlip'}<nimble.CallOf<${subject}>, ${given}>`

/** The check of an argument, by a type that its parameter names. */
const BY_TYPE = {
  Expected: condition,
  Condition: condition,
  AsyncCondition: condition,
  AsyncProof: condition,
  Piece: item,
  Pieces: items,
  ItemList: items,
  ExpectedCall: mockCall,
  KeyOf: ({ subject, given }) => `strict.KeySlip<${subject}, ${given}>`,
  Entries: ({ subject, given }) => `strict.EntriesSlip<${subject}, ${given}>`,
  Properties: ({ subject, given }) => `strict.PatternSlip<${subject}, ${given}>`,
  PatternAllowances: ({ subject, given }) => `strict.OptionsSlip<${subject}, ${given}>`,
  MatchDeeplyOptions: ({ subject, given }) => `strict.OptionsSlip<${subject}, ${given}, GivenExpected>`,
  ExpectedError: ({ given }) => `strict.ErrorSlip<${given}>`,
}

const description = ({ subject, given }) => `strict.DescriptionSlip<${subject}, ${given}>`

/** The parameters whose type does not say how they are to be checked. */
const BY_PARAMETER = {
  'beKindOf.type': [description],
  'beExactInstanceOf.type': [description],
  'conformTo.description': [description],
  'haveProperty.name': [({ subject, given }) => `strict.PathSlip<${subject}, ${given}>`],
  'haveProperty.expected': [
    (call) => expectedValue(`strict.ValueAt<${call.subject}, GivenName>`, call, 'the property'),
  ],
  // One condition that matches outweighs those that never could.
  'satisfyAnyOf.conditions': [],
}

function referencesIn(node, isList = false) {
  const own = ts.isTypeReferenceNode(node) ? [{ name: node.typeName.getText(), node, isList }] : []
  const holdsList = isList || ts.isArrayTypeNode(node) || own[0]?.name === 'Iterable'
  ts.forEachChild(node, (child) => void own.push(...referencesIn(child, holdsList)))
  return own
}

/** `Condition<number>` is the same for every subject, and the plain types check it well enough. */
const isFixed = ({ node }) => node.typeArguments?.every((argument) => referencesIn(argument).length === 0)

function checksOf(entry, parameter) {
  const listed = BY_PARAMETER[`${entry.name}.${parameter.name.text}`]
  if (listed) return listed.map((check) => ({ check }))
  return referencesIn(parameter.type)
    .filter((reference) => Object.hasOwn(BY_TYPE, reference.name) && !isFixed(reference))
    .map((reference) => ({ ...reference, check: BY_TYPE[reference.name] }))
}

/**
 * The slips that a call may hold, as types, and the names of the parameters that they need captured. `subject` is the type
 * that is judged, and `print` prints a type of the signature with that subject in it.
 */
export function slipsOf(entry, subject, print) {
  const { signature, judges } = entry
  const slips = judges ? [`strict.SubjectSlip<${subject}, '${entry.name}', '${judges}'>`] : []
  const captured = []
  for (const parameter of signature.parameters) {
    const checks = checksOf(entry, parameter)
    // A parameter whose type is a type parameter has been captured already.
    const own = signature.typeParameters?.find(({ name }) => name.text === parameter.type.getText())
    if (checks.length > 0 && !own) captured.push(parameter.name.text)
    const given = own?.name.text ?? givenFor(parameter.name.text)
    for (const { check, node, isList } of checks) {
      const typeArgument = node?.typeArguments && print(node.typeArguments[0])
      slips.push(check({ subject, given, isList, typeArgument }))
    }
  }
  return { slips, captured }
}

/** A renamed parameter would otherwise lose its check unnoticed. */
export function assertParametersExist(catalogue) {
  const known = catalogue.flatMap(({ name, signature }) =>
    signature.parameters.map((each) => `${name}.${each.name.text}`),
  )
  const stray = Object.keys(BY_PARAMETER).find((key) => !known.includes(key))
  if (stray) throw new Error(`BY_PARAMETER in scripts/generate/slips.mjs names ${stray}, which does not exist`)
}

/** With a `@judges` tag that names no known subject, the strict types would refuse every call of that matcher. */
export function assertSubjectsExist(catalogue) {
  const file = 'types/strict/subjects.d.ts'
  const { statements } = ts.createSourceFile(file, readFileSync(join(root, file), 'utf8'), ts.ScriptTarget.Latest)
  const known = statements.find(({ name }) => name?.text === 'Kinds').members.map(({ name }) => name.text)
  const stray = catalogue.find(({ judges }) => judges && !known.includes(judges))
  if (stray) throw new Error(`${stray.name} has @judges ${stray.judges}. Add that as a row to Kinds in ${file}.`)
}
