// Prints a matcher's signature as a method, and as a strict matcher value.
import ts from 'typescript'
import { declarationOf } from './catalogue.mjs'
import { givenFor, slipsOf } from './slips.mjs'

const printer = ts.createPrinter({ removeComments: true })

/** A method knows its subject, so it is more exact about these than the matcher value can be. */
const IN_METHODS = { Piece: 'PieceOf', Pieces: 'PiecesOf' }

/** A method that answers at once takes no predicate that returns a promise. */
const IN_SYNC_METHODS = { ...IN_METHODS, AsyncCondition: 'Condition', AsyncProof: 'Proof', AsyncInspector: 'Inspector' }

const NO_SLIPS = { slips: [], captured: [] }

const angled = (typeParameters) => (typeParameters.length > 0 ? `<${typeParameters.join(', ')}>` : '')

/**
 * A union of generic functions, as in a loop over `[equal, matchDeeply]` or over names of methods, can be called only if
 * their lists of type parameters are alike. So a short list is filled up.
 */
function padded(typeParameters, length) {
  const fillers = Array.from({ length: length - typeParameters.length }, (_, index) => `Unused${index} = unknown`)
  return [...typeParameters, ...fillers]
}

export class Writer {
  /** The declarations that the signatures name. */
  vocabulary = new Set()

  constructor(program) {
    this.checker = program.getTypeChecker()
  }

  declarationBeside(other, name) {
    return declarationOf(this.checker.resolveName(name, other, ts.SymbolFlags.Type, true), this.checker)
  }

  /** Prints a node with `Subject` replaced and our types qualified, as the runners' scopes have like names. */
  print(node, subject, renamed = {}) {
    const visit = (child) => {
      const copy = ts.visitEachChild(child, visit, undefined)
      if (!ts.isTypeReferenceNode(child)) return copy
      const name = child.typeName.getText()
      if (name === 'Subject') return ts.factory.createTypeReferenceNode(subject)
      const ownName = renamed[name] ?? name
      const named = declarationOf(this.checker.getSymbolAtLocation(child.typeName), this.checker)
      const declaration = ownName === name ? named : this.declarationBeside(named, ownName)
      const file = declaration.getSourceFile()
      if (file.isDeclarationFile || ts.isTypeParameterDeclaration(declaration)) return copy
      this.vocabulary.add(declaration)
      return ts.factory.createTypeReferenceNode(`nimble.${ownName}`, copy.typeArguments)
    }
    return printer.printNode(ts.EmitHint.Unspecified, visit(node), node.getSourceFile()).replace(/\s+/g, ' ')
  }

  /** The lists of a signature, in which each parameter named in `captured` has a type parameter that captures it. */
  lists(signature, subject, renamed, captured) {
    const typeParameters = (signature.typeParameters ?? [])
      .filter((parameter) => subject === 'Subject' || parameter.name.text !== 'Subject')
      .map((parameter) => this.print(parameter, subject))
    const parameters = signature.parameters.map(({ name, type, dotDotDotToken, questionToken }) => {
      const declared = this.print(type, subject, renamed)
      const head = `${dotDotDotToken ? '...' : ''}${name.text}${questionToken ? '?' : ''}`
      if (!captured.includes(name.text)) return `${head}: ${declared}`
      typeParameters.push(`const ${givenFor(name.text)} = unknown`)
      return `${head}: strict.Noted<${givenFor(name.text)}, ${declared}>`
    })
    return { typeParameters, parameters }
  }

  /** Whether the strict form of a method has type parameters that capture its arguments. */
  capturesArguments(entry) {
    return slipsOf(entry, 'T', (node) => this.print(node, 'T')).captured.length > 0
  }

  /** `judged` is the subject as the strict entry knows it. Without it, the method is the same under that entry. */
  method(entry, { subject, result, judged, moreTypeParameters = [] }) {
    // A call that fits the runner's own signature cannot be refused, so the shared names are left alone.
    const { slips, captured } =
      judged && !entry.isShared ? slipsOf(entry, judged, (node) => this.print(node, judged)) : NO_SLIPS
    const renamed = entry.isAsync ? IN_METHODS : IN_SYNC_METHODS
    const { typeParameters, parameters } = this.lists(entry.signature, subject, renamed, captured)
    if (slips.length > 0) parameters.unshift(`this: strict.Guard<${slips.join(' | ')}>`)
    const own = captured.length > 0 ? padded(typeParameters, 2) : typeParameters
    const head = `${entry.method}${angled([...own, ...moreTypeParameters])}`
    return `${entry.comment}\n${head}(${parameters.join(', ')}): ${result};`
  }

  assertions(entries, { result, ...subjects }) {
    return entries
      .map((entry) => this.method(entry, { ...subjects, result: entry.isAsync ? 'Promise<void>' : result }))
      .join('\n')
  }

  /** The result takes the type of the place where it stands, as the runner's own do, without being `any`. */
  asymmetricForms(entries) {
    const types = { subject: 'unknown', result: 'Slot', moreTypeParameters: ['Slot = nimble.AsymmetricMatcher'] }
    return entries
      .filter((entry) => !entry.isAsync)
      .map((entry) => this.method(entry, types))
      .join('\n')
  }

  /** The type of a matcher value under the strict entry, or undefined if that has nothing to check. */
  strictValue(entry) {
    const { slips, captured } = slipsOf(entry, 'Actual', (node) => this.print(node, 'Actual'))
    if (slips.length === 0) return undefined
    const { typeParameters, parameters } = this.lists(entry.signature, 'Subject', {}, captured)
    // A slip that needs no subject is refused at once, also in a matcher that is kept in a variable.
    const certain = slips.filter((slip) => slip.startsWith('strict.ErrorSlip'))
    const carried = slips.filter((slip) => !certain.includes(slip))
    if (certain.length > 0) parameters.unshift(`this: strict.Refusal<${certain.join(' | ')}>`)
    const result = `${this.print(entry.signature.type, 'Subject')} & strict.Marked<${carried.join(' | ') || 'never'}, Actual>`
    return `${angled([...padded(typeParameters, 3), 'Actual = unknown'])}(${parameters.join(', ')}) => ${result}`
  }
}
