// Turns each matcher's signature into a method on the runners' interfaces.
import { join, relative, sep } from 'node:path'
import ts from 'typescript'
import { root } from '../root.mjs'
import { declarationOf } from './catalogue.mjs'

const printer = ts.createPrinter({ removeComments: true })
const indent = (text, depth) => text.replace(/^(?=.)/gm, '  '.repeat(depth))

class Writer {
  /** The source file of each type that a signature names. */
  vocabulary = new Map([
    ['AsymmetricMatcher', 'values/guards'],
    ['MethodName', 'bridge/names'],
  ])

  constructor(program, catalogue) {
    this.checker = program.getTypeChecker()
    this.methods = catalogue.filter((entry) => entry.method)
  }

  /** Prints a node with `Subject` replaced and our types qualified, as the runners' scopes have like names. */
  print(node, subject) {
    const visit = (child) => {
      const copy = ts.visitEachChild(child, visit, undefined)
      if (!ts.isTypeReferenceNode(child)) return copy
      const name = child.typeName.getText()
      if (name === 'Subject') return ts.factory.createTypeReferenceNode(subject)
      const declaration = declarationOf(this.checker.getSymbolAtLocation(child.typeName), this.checker)
      const file = declaration.getSourceFile()
      if (file.isDeclarationFile || ts.isTypeParameterDeclaration(declaration)) return copy
      this.vocabulary.set(name, relative(join(root, 'src'), file.fileName).replaceAll(sep, '/').slice(0, -'.ts'.length))
      return ts.factory.createTypeReferenceNode(`nimble.${name}`, copy.typeArguments)
    }
    return printer.printNode(ts.EmitHint.Unspecified, visit(node), node.getSourceFile()).replace(/\s+/g, ' ')
  }

  method({ method, comment }, signature, subject, result, moreTypeParameters = []) {
    const own = (signature.typeParameters ?? []).filter((parameter) => parameter.name.text !== 'Subject')
    const typeParameters = [...own.map((parameter) => this.print(parameter, subject)), ...moreTypeParameters]
    const parameters = signature.parameters.map((parameter) => this.print(parameter, subject))
    return `${comment}\n${method}${typeParameters.length ? `<${typeParameters.join(', ')}>` : ''}(${parameters.join(', ')}): ${result};`
  }

  /** `subjectIn` gives the subject's type for the name of a method. */
  assertions(subjectIn, result) {
    return this.methods
      .map((entry) =>
        this.method(
          entry,
          entry.sharedSignature ?? entry.signature,
          subjectIn(entry.method),
          entry.family === 'waiting' ? 'Promise<void>' : result,
        ),
      )
      .join('\n')
  }

  /** The result takes the type of the place where it stands, as the runner's own do, without being `any`. */
  asymmetricForms() {
    return this.methods
      .filter((entry) => entry.family !== 'waiting')
      .map((entry) => this.method(entry, entry.signature, 'unknown', 'Slot', ['Slot = nimble.AsymmetricMatcher']))
      .join('\n')
  }
}

const block = (head, body) => `${head} {\n${indent(body, 1)}\n}`

const HEADER = `import type { CustomMatchers } from './index.js';
import type * as nimble from './vocabulary.js';
type ArgsOf<Name extends keyof CustomMatchers> = CustomMatchers[Name] extends (...args: infer Args) => unknown ? Args : never;
type CustomAsymmetricForms = {
  [Name in keyof CustomMatchers as nimble.MethodName<Name>]: <Slot = nimble.AsymmetricMatcher>(...args: ArgsOf<Name>) => Slot;
};`

// Methods stand directly on each interface: inherited ones would be hidden by another plugin's, not merged with them.
function jestAugmentation(writer) {
  // An overload of a method that jest-extended declares first sees only that plugin's type parameters, which lack T.
  const assertions = writer.assertions((method) => (/^to(Start|End)With$/.test(method) ? 'Received<this>' : 'T'), 'R')
  const forms = writer.asymmetricForms()
  const namespace = [
    block('interface Matchers<R, T = {}> extends CustomMethods<R>', assertions),
    block('interface Expect extends CustomAsymmetricForms', forms),
    block('interface InverseAsymmetricMatchers extends CustomAsymmetricForms', forms),
  ]
  // The `expect` of @jest/globals returns `Matchers & SnapshotMatchers`. jest-dom merges into the first through a
  // re-export, and TypeScript drops one side when an interface is merged by two routes. So the methods go on the second.
  const snapshot = block(
    'interface SnapshotMatchers<R extends void | Promise<void>, T> extends CustomMethods<R>',
    writer.assertions(() => 'T', 'R'),
  )
  return `${HEADER}
type Received<A> = A extends { toMeet(condition: nimble.Condition<infer T>): unknown } ? T : unknown;
type CustomMethods<R> = {
  [Name in keyof CustomMatchers as nimble.MethodName<Name>]: (...args: ArgsOf<Name>) => R;
};
${block('declare global', block('namespace jest', namespace.join('\n')))}
${block("declare module 'jest-snapshot'", snapshot)}
${block("declare module 'expect'", block('interface AsymmetricMatchers extends CustomAsymmetricForms', forms))}
`
}

// `Assertion` takes no type parameters here, as their list differs between versions. Both are recovered from `this`.
function vitestAugmentation(writer) {
  const module = [
    block(
      'interface Assertion extends CustomMethods',
      writer.assertions(() => 'Received<this>', 'Result<this>'),
    ),
    block('interface AsymmetricMatchersContaining extends CustomAsymmetricForms', writer.asymmetricForms()),
  ]
  return `import type { expect } from 'vitest';
${HEADER}
type Witness<T> = ReturnType<typeof expect.soft<T>>['toMatchSnapshot'];
type Received<A> = A extends { toMatchSnapshot: Witness<infer T> } ? T : unknown;
type Result<A> = A extends { toBeNull(): infer R } ? R : void;
type CustomMethods = {
  [Name in keyof CustomMatchers as nimble.MethodName<Name>]: <A>(this: A, ...args: ArgsOf<Name>) => Result<A>;
};
${block("declare module 'vitest'", module.join('\n'))}
`
}

/** File names in types/, with their text. */
export function augmentations(program, catalogue) {
  const writer = new Writer(program, catalogue)
  const files = { 'jest-methods.d.ts': jestAugmentation(writer), 'vitest-methods.d.mts': vitestAugmentation(writer) }
  const lines = [...writer.vocabulary].map(([name, file]) => `export type { ${name} } from './${file}.js';\n`)
  return { ...files, 'vocabulary.d.ts': lines.sort().join('') }
}
