// Turns each matcher's signature into a method on the runners' interfaces.
import ts from 'typescript'
import { block, VITEST_SUBJECT } from './blocks.mjs'
import { declarationOf, exportsOf } from './catalogue.mjs'
import { extendedFiles } from './extended.mjs'

const printer = ts.createPrinter({ removeComments: true })

class Writer {
  /** The declarations that the signatures name. */
  vocabulary = new Set()

  constructor(program, catalogue) {
    this.checker = program.getTypeChecker()
    this.matcherTypes = exportsOf(program, 'src/core/matcher-types.ts')
    const shared = exportsOf(program, 'src/bridge/tables/signatures.ts').find(
      ({ name }) => name.text === 'SharedMethods',
    ).members
    this.methods = catalogue.filter((entry) => entry.isPlain)
    this.sharedMethods = shared.map((signature) => ({
      ...this.methods.find(({ method }) => method.startsWith(signature.name.text)),
      method: signature.name.text,
      signature,
    }))
    this.furtherMethods = catalogue.filter((entry) => entry.method && !entry.isPlain)
    this.ownMethods = this.methods.filter((entry) => !shared.some(({ name }) => name.text === entry.method))
  }

  /** Prints a node with `Subject` replaced and our types qualified, as the runners' scopes have like names. */
  print(node, subject, isAsync) {
    const visit = (child) => {
      const copy = ts.visitEachChild(child, visit, undefined)
      if (!ts.isTypeReferenceNode(child)) return copy
      const name = child.typeName.getText()
      if (name === 'Subject') return ts.factory.createTypeReferenceNode(subject)
      // A method that answers at once takes no predicate that returns a promise.
      const ownName = isAsync ? name : name.replace(/^Async(?=Condition|Proof|Inspector)/, '')
      const declaration =
        ownName === name
          ? declarationOf(this.checker.getSymbolAtLocation(child.typeName), this.checker)
          : this.matcherTypes.find((type) => type.name.text === ownName)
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

const IMPORTS = `import type * as nimble from './api.js';
import type * as methods from './methods.js';`

/** For the hosts whose assertions have the result and the subject as type parameters. */
function methodsFile(writer) {
  return `import type * as nimble from './api.js';
import type { CustomMatchers } from './index.js';
export type CustomNames = keyof CustomMatchers;
export type ArgsOf<Name extends CustomNames> = CustomMatchers[Name] extends (...args: infer Args) => unknown ? Args : never;
/** A mapped type loses a function's type parameters, so a generic matcher's own signature stays as an overload. */
export type GenericForm<Name extends CustomNames> = CustomMatchers[Name] extends (...args: infer Args) => infer Result
  ? Same<(...args: Args) => Result, CustomMatchers[Name]> extends true ? unknown : CustomMatchers[Name]
  : unknown;
/** The method of a matcher that takes time returns a promise. */
export type ResultOf<Name extends CustomNames, R> = CustomMatchers[Name] extends (...args: never) => { readonly '~takesTime': true } ? Promise<void> : R;
type Same<Left, Right> = (<T>() => T extends Left ? 1 : 2) extends <T>() => T extends Right ? 1 : 2 ? true : false;
type CustomMethods<R> = {
  [Name in keyof CustomMatchers as nimble.MethodName<Name>]: ((...args: ArgsOf<Name>) => ResultOf<Name, R>) & GenericForm<Name>;
};
type CustomAsymmetricForms = {
  [Name in keyof CustomMatchers as nimble.MethodName<Name>]: (<Slot = nimble.AsymmetricMatcher>(...args: ArgsOf<Name>) => Slot) & GenericForm<Name>;
};
${block('export interface OwnMethods<R, T> extends CustomMethods<R>', writer.assertions(writer.ownMethods, 'T', 'R'))}
${block('export interface Methods<R, T> extends OwnMethods<R, T>', writer.assertions(writer.sharedMethods, 'T', 'R'))}
${block('export interface AsymmetricForms extends CustomAsymmetricForms', writer.asymmetricForms(writer.methods))}
`
}

/** jest-extended has these too. Its declarations would hide inherited ones, and merge with direct ones. */
const contested = (writer) => writer.methods.filter(({ method }) => /^to(Start|End)With$/.test(method))

function jestFile(writer) {
  // An overload of a method that jest-extended declares first sees only that plugin's type parameters, which lack T.
  const direct = [
    writer.assertions(writer.sharedMethods, 'T', 'R'),
    writer.assertions(contested(writer), 'Received<this>', 'R'),
  ]
  const forms = writer.asymmetricForms(contested(writer))
  const namespace = [
    block('interface Matchers<R, T = {}> extends methods.OwnMethods<R, T>', direct.join('\n')),
    block('interface Expect extends methods.AsymmetricForms', forms),
    block('interface InverseAsymmetricMatchers extends methods.AsymmetricForms', forms),
  ]
  // The `expect` of @jest/globals returns `Matchers & SnapshotMatchers`. jest-dom merges into the first through a
  // re-export, and TypeScript drops one side when an interface is merged by two routes. So the methods go on the second.
  return `${IMPORTS}
type Received<A> = A extends { toMeet(condition: nimble.Condition<infer T>): unknown } ? T : unknown;
${block('declare global', block('namespace jest', namespace.join('\n')))}
${block("declare module 'jest-snapshot'", 'interface SnapshotMatchers<R extends void | Promise<void>, T> extends methods.Methods<R, T> {}')}
${block("declare module 'expect'", 'interface AsymmetricMatchers extends methods.AsymmetricForms {}')}
`
}

function vitestFile(writer) {
  const module = [
    block(
      'interface Assertion extends CustomMethods',
      writer.assertions([...writer.ownMethods, ...writer.sharedMethods], 'Received<this>', 'Result<this>'),
    ),
    block(
      'interface AsymmetricMatchersContaining extends methods.AsymmetricForms',
      writer.asymmetricForms(contested(writer)),
    ),
  ]
  return `import type { describe, expect } from 'vitest';
${IMPORTS}
${VITEST_SUBJECT}
type CustomMethods = {
  [Name in methods.CustomNames as nimble.MethodName<Name>]: (<A>(this: A, ...args: methods.ArgsOf<Name>) => methods.ResultOf<Name, Result<A>>) & methods.GenericForm<Name>;
};
${block("declare module 'vitest'", module.join('\n'))}
`
}

/** jest-extended has these too, so they are declared directly, as the contested ones above. */
const isContested = ({ method }) => /^to(Change|BeBefore|BeAfter)$/.test(method)

/** The methods that the /all entries add. They are inherited, so that a user's own declaration of a name wins. */
function furtherFile(writer) {
  return `import type * as nimble from './api.js';
${block('export interface FurtherMethods<R, T>', writer.assertions(writer.furtherMethods, 'T', 'R'))}
${block('export interface FurtherForms', writer.asymmetricForms(writer.furtherMethods))}
`
}

const FURTHER_IMPORTS = `import type * as nimble from './api.js';
import type * as further from './further-methods.js';`

function jestAllFile(writer) {
  const direct = writer.furtherMethods.filter(isContested)
  const forms = writer.asymmetricForms(direct)
  const namespace = [
    block(
      'interface Matchers<R, T = {}> extends further.FurtherMethods<R, T>',
      writer.assertions(direct, 'unknown', 'R'),
    ),
    block('interface Expect extends further.FurtherForms', forms),
    block('interface InverseAsymmetricMatchers extends further.FurtherForms', forms),
  ]
  return `export * from './jest.js';
${FURTHER_IMPORTS}
${block('declare global', block('namespace jest', namespace.join('\n')))}
${block("declare module 'jest-snapshot'", 'interface SnapshotMatchers<R extends void | Promise<void>, T> extends further.FurtherMethods<R, T> {}')}
${block("declare module 'expect'", 'interface AsymmetricMatchers extends further.FurtherForms {}')}
`
}

function vitestAllFile(writer) {
  const direct = writer.furtherMethods.filter(isContested)
  const inherited = writer.furtherMethods.filter((entry) => !isContested(entry))
  const module = [
    block('interface Assertion extends FurtherMethods', writer.assertions(direct, 'Received<this>', 'Result<this>')),
    block('interface AsymmetricMatchersContaining extends further.FurtherForms', writer.asymmetricForms(direct)),
  ]
  return `export * from './vitest.mjs';
import type { expect } from 'vitest';
${FURTHER_IMPORTS}
${VITEST_SUBJECT}
${block('interface FurtherMethods', writer.assertions(inherited, 'Received<this>', 'Result<this>'))}
${block("declare module 'vitest'", module.join('\n'))}
`
}

// Declaring one of Bun's names again hides its own signature. Those that are declared here also take Bun's own calls.
function bunFile(writer) {
  const direct = writer.assertions([...writer.sharedMethods, ...contested(writer)], 'T', 'void')
  const inherited = 'Omit<methods.OwnMethods<void, T>, keyof MatchersBuiltin>, further.FurtherMethods<void, T>'
  const module = [
    block(`interface Matchers<T = unknown> extends ${inherited}`, direct),
    'interface AsymmetricMatchers extends methods.AsymmetricForms, further.FurtherForms {}',
  ]
  return `${IMPORTS}
import type * as further from './further-methods.js';
${block("declare module 'bun:test'", module.join('\n'))}
`
}

// The module of that package is augmented for @jest/globals, so this entry has an `expect` of its own type.
const EXPECT_FILE = `import type { Expect, Matchers } from 'expect';
import type * as methods from './methods.js';
type Assertion<R extends void | Promise<void>, T> = Matchers<R, T> & methods.Methods<R, T>;
type Negatable<R extends void | Promise<void>, T> = Assertion<R, T> & { not: Assertion<R, T> };
/** The \`expect\` of the \`expect\` package, with every method of this package. */
export declare const expect: {
  <T = unknown>(actual: T): Negatable<void, T> & Record<'resolves' | 'rejects', Negatable<Promise<void>, T>>;
  not: methods.AsymmetricForms;
} & Pick<Expect, keyof Expect> & methods.AsymmetricForms;
export {};
`

const PLAYWRIGHT_FILE = `import type { Expect } from '@playwright/test';
import type * as methods from './methods.js';
${block('declare global', block('namespace PlaywrightTest', 'interface Matchers<R, T = unknown> extends methods.Methods<R, T> {}'))}
/** Playwright's \`expect\`, with every method of this package. */
export declare const expect: Expect & methods.AsymmetricForms & { not: methods.AsymmetricForms };
`

/** File names in types/ with their text, and the declarations of the source that they name. */
export function augmentations(program, catalogue, extended) {
  const writer = new Writer(program, catalogue)
  const files = {
    'methods.d.ts': methodsFile(writer),
    'jest.d.ts': jestFile(writer),
    'vitest.d.mts': vitestFile(writer),
    'further-methods.d.ts': furtherFile(writer),
    'jest-all.d.ts': jestAllFile(writer),
    'vitest-all.d.mts': vitestAllFile(writer),
    ...extendedFiles(writer, extended),
    'bun.d.mts': bunFile(writer),
    'expect.d.ts': EXPECT_FILE,
    'playwright.d.ts': PLAYWRIGHT_FILE,
  }
  return { files, vocabulary: writer.vocabulary }
}
