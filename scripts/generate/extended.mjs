// The types of the /extended entries. Their methods are inherited, so that a user's own declaration of a name wins.
import { block, VITEST_SUBJECT } from './blocks.mjs'

const IMPORTS = `import type * as nimble from './api.js';
import type * as extended from './extended-methods.js';`

/** Vitest declares these itself. */
const isVitests = ({ method }) => /^to(Satisfy|BeOneOf|HaveBeenCalled\w+)$/.test(method)

/** Vitest's own signatures refuse a readonly list and a type argument, which jest-extended's took. */
const WIDER_IN_VITEST = `toBeOneOf<Item = unknown>(members: readonly Item[] | ReadonlySet<Item>): Result<this>;
toSatisfy<Value = nimble.Untyped>(predicate: (value: Value) => unknown, message?: string): Result<this>;`

function methodsFile(writer, methods) {
  const assertions = (entries) =>
    entries.map((entry) => writer.assertions([entry], 'unknown', entry.method === 'fail' ? 'never' : 'R')).join('\n')
  // A form may stand where a value of any type is expected, also when it is given a type argument.
  const forms = (entries) =>
    entries.map((entry) => writer.method(entry, entry.signature, 'unknown', 'nimble.Untyped')).join('\n')
  const hasForm = (entry) => !isVitests(entry) && entry.method !== 'fail'
  return `import type * as nimble from './api.js';
${block('export interface JestMethods<R>', assertions(methods))}
${block('export interface SharedForms', forms(methods.filter(hasForm)))}
${block('export interface JestForms extends SharedForms', forms(methods.filter((entry) => !hasForm(entry))))}
`
}

function jestFile() {
  const namespace = [
    'interface Matchers<R, T = {}> extends extended.JestMethods<R> {}',
    'interface Expect extends extended.JestForms {}',
    'interface InverseAsymmetricMatchers extends extended.JestForms {}',
  ]
  return `export * from './jest-all.js';
import type * as extended from './extended-methods.js';
${block('declare global', block('namespace jest', namespace.join('\n')))}
${block("declare module 'jest-snapshot'", 'interface SnapshotMatchers<R extends void | Promise<void>, T> extends extended.JestMethods<R> {}')}
${block("declare module 'expect'", 'interface AsymmetricMatchers extends extended.JestForms {}')}
`
}

function vitestFile(writer, methods) {
  const inherited = methods.filter((entry) => !isVitests(entry))
  const module = [
    block('interface Assertion extends ExtendedMethods', WIDER_IN_VITEST),
    'interface AsymmetricMatchersContaining extends extended.SharedForms {}',
  ]
  return `export * from './vitest-all.mjs';
import type { expect } from 'vitest';
${IMPORTS}
${VITEST_SUBJECT}
${block('interface ExtendedMethods', writer.assertions(inherited, 'unknown', 'Result<this>'))}
${block("declare module 'vitest'", module.join('\n'))}
`
}

export const extendedFiles = (writer, methods) => ({
  'extended-methods.d.ts': methodsFile(writer, methods),
  'jest-extended.d.ts': jestFile(),
  'vitest-extended.d.mts': vitestFile(writer, methods),
})
