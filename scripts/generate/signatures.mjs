// Prints a matcher's signature as a method.
import ts from 'typescript'
import { declarationOf } from './catalogue.mjs'

const printer = ts.createPrinter({ removeComments: true })

/** A method knows its subject, so it is more exact about these than the matcher value can be. */
const IN_METHODS = { Piece: 'PieceOf', Pieces: 'PiecesOf' }

/** A method that answers at once takes no predicate that returns a promise. */
const IN_SYNC_METHODS = { AsyncCondition: 'Condition', AsyncProof: 'Proof', AsyncInspector: 'Inspector' }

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
  print(node, subject, isAsync) {
    const visit = (child) => {
      const copy = ts.visitEachChild(child, visit, undefined)
      if (!ts.isTypeReferenceNode(child)) return copy
      const name = child.typeName.getText()
      if (name === 'Subject') return ts.factory.createTypeReferenceNode(subject)
      const ownName = (isAsync ? undefined : IN_SYNC_METHODS[name]) ?? IN_METHODS[name] ?? name
      const named = declarationOf(this.checker.getSymbolAtLocation(child.typeName), this.checker)
      const declaration = ownName === name ? named : this.declarationBeside(named, ownName)
      const file = declaration.getSourceFile()
      if (file.isDeclarationFile || ts.isTypeParameterDeclaration(declaration)) return copy
      this.vocabulary.add(declaration)
      return ts.factory.createTypeReferenceNode(`nimble.${ownName}`, copy.typeArguments)
    }
    return printer.printNode(ts.EmitHint.Unspecified, visit(node), node.getSourceFile()).replace(/\s+/g, ' ')
  }

  method({ method, comment, isAsync }, signature, subject, result, moreTypeParameters = []) {
    const own = (signature.typeParameters ?? []).filter((parameter) => parameter.name.text !== 'Subject')
    const typeParameters = [...own.map((parameter) => this.print(parameter, subject)), ...moreTypeParameters]
    const parameters = signature.parameters.map((parameter) => this.print(parameter, subject, isAsync))
    return `${comment}\n${method}${typeParameters.length ? `<${typeParameters.join(', ')}>` : ''}(${parameters.join(', ')}): ${result};`
  }

  assertions(entries, subject, result) {
    return entries
      .map((entry) => this.method(entry, entry.signature, subject, entry.isAsync ? 'Promise<void>' : result))
      .join('\n')
  }

  /** The result takes the type of the place where it stands, as the runner's own do, without being `any`. */
  asymmetricForms(entries) {
    return entries
      .filter((entry) => !entry.isAsync)
      .map((entry) => this.method(entry, entry.signature, 'unknown', 'Slot', ['Slot = nimble.AsymmetricMatcher']))
      .join('\n')
  }
}
