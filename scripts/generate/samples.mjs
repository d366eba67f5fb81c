// A sample is a subject and the arguments of a matcher. They are taken from the assertions in its examples, so a new
// matcher joins the conformance spec and the table of slips with no list to extend.
import ts from 'typescript'
import { importFor, indented, namesIn, statementsOf } from './example-code.mjs'

const isCallOf = (node, name) => node !== undefined && ts.isCallExpression(node) && node.expression.getText() === name

/** The parts of `expect(subject).not.method(...args)`, or undefined for another statement. */
function assertionIn(statement) {
  if (!ts.isExpressionStatement(statement)) return undefined
  const call = ts.isAwaitExpression(statement.expression) ? statement.expression.expression : statement.expression
  if (!ts.isCallExpression(call) || !ts.isPropertyAccessExpression(call.expression)) return undefined
  const { expression: owner, name } = call.expression
  const isNegated = ts.isPropertyAccessExpression(owner) && owner.name.text === 'not'
  const start = isNegated ? owner.expression : owner
  if (!isCallOf(start, 'expect')) return undefined
  return { subject: start.arguments[0], isNegated, method: name.text, args: [...call.arguments] }
}

/** A sample for each assertion in the code. It is undefined for one that does not apply the matcher directly. */
function samplesIn(code, { name, method }) {
  const statements = statementsOf(code)
  return statements.filter(assertionIn).map((statement) => {
    const assertion = assertionIn(statement)
    const setUp = statements.slice(0, statements.indexOf(statement)).filter((earlier) => !assertionIn(earlier))
    if (assertion.method === method) return { ...assertion, setUp }
    const isApplied = assertion.method.startsWith('toMeet') && isCallOf(assertion.args[0], name)
    return isApplied ? { ...assertion, setUp, args: [...assertion.args[0].arguments] } : undefined
  })
}

function firstSampleIn(code, entry) {
  const [first] = samplesIn(code, entry)
  if (first) return first
  throw new Error(
    `The first assertion in each example of ${entry.name} has to apply it directly, by its method or by toMeet`,
  )
}

const textOf = (node) => node.getText()

function sampleFunction({ setUp, subject, args, isNegated }) {
  const result = `return sample(${textOf(subject)}, [${args.map(textOf).join(', ')}], ${isNegated})`
  return `() => {\n${indented([...setUp.map(textOf), result].join('\n'))}\n}`
}

function samplesOf(entry) {
  const further = samplesIn(entry.example, entry).filter((sample, index) => index > 0 && sample && !sample.isNegated)
  const members = [
    `takesAnyValue: ${entry.subject.startsWith('Any value.')},`,
    `needsArguments: ${entry.parameters.some(({ isOptional }) => !isOptional)},`,
    `passing: ${sampleFunction(firstSampleIn(entry.example, entry))},`,
    `alsoPassing: [${further.map(sampleFunction).join(', ')}],`,
    `failing: ${sampleFunction(firstSampleIn(entry.failing.code, entry))},`,
  ]
  return `${entry.name}: {\n${indented(members.join('\n'))}\n},`
}

export function samplesModule(catalogue, exportedNames) {
  const matchers = catalogue.filter(({ name }) => name)
  const code = `export const SAMPLES = {\n${indented(matchers.map(samplesOf).join('\n'))}\n}\n`
  return `// Generated from the doc comments by npm run generate. Do not edit.
${importFor(code, exportedNames)}
import { mocks as vi } from '#runner'

function sample(subject, args, isNegated) {
  // A test may take only the arguments, and leave a rejected promise unhandled.
  if (subject instanceof Promise) subject.catch(() => undefined)
  return { subject, args, isNegated }
}

// Each call makes a new subject and new arguments, since applying a matcher may use them up.
${code}`
}

const declaredBy = (statement) =>
  (statement.declarationList?.declarations ?? [statement]).flatMap(({ name }) => name?.text ?? [])

/** One expression that makes the matcher of the passing example. It declares what the arguments need, and no more. */
export function callSourceOf(entry) {
  const { setUp, args } = firstSampleIn(entry.example, entry)
  const needed = new Set(args.flatMap((argument) => [...namesIn(argument)]))
  const declarations = []
  for (const statement of setUp.toReversed()) {
    if (!declaredBy(statement).some((name) => needed.has(name))) continue
    declarations.unshift(textOf(statement))
    namesIn(statement, needed)
  }
  const call = `${entry.name}(${args.map(textOf).join(', ')})`
  return declarations.length === 0 ? call : `(() => { ${declarations.join('; ')}; return ${call} })()`
}
