// Decides which methods go on which interface. The hand-written files in types/ join these to the runners.
import { block, fileOf, inSwitch } from './blocks.mjs'
import { exportsOf } from './catalogue.mjs'

const JEST_SUBJECT = "import type { Received } from '../jest-subject.js';"
export const VITEST_SUBJECT = "import type { Received, Result } from '../vitest-subject.mjs';"

/** jest-extended has these too. Its declarations would hide inherited ones, and merge with direct ones. */
const isContested = ({ method }) => /^to(StartWith|EndWith|Change|BeBefore|BeAfter)$/.test(method)

/** `shared` are the methods whose names the runners have too, and `further` those that only the /all entries have. */
function groupsOf(program, catalogue) {
  const plain = catalogue.filter((entry) => entry.isPlain)
  const shared = exportsOf(program, 'src/bridge/tables/signatures.ts')
    .find(({ name }) => name.text === 'SharedMethods')
    .members.map((signature) => ({
      comment: plain.find(({ method }) => method.startsWith(signature.name.text)).comment,
      method: signature.name.text,
      signature,
      isShared: true,
    }))
  return {
    plain,
    shared,
    own: plain.filter((entry) => !shared.some(({ method }) => method === entry.method)),
    further: catalogue.filter((entry) => entry.method && !entry.isPlain),
  }
}

function inJest(assertions, forms) {
  const interfaces = [
    block('interface Matchers<R, T = {}>', ...assertions),
    block('interface Expect', forms),
    block('interface InverseAsymmetricMatchers', forms),
  ]
  return block('declare global', block('namespace jest', ...interfaces))
}

function inVitest(assertions, forms) {
  const interfaces = [block('interface Assertion', assertions), block('interface AsymmetricMatchersContaining', forms)]
  return block("declare module 'vitest'", ...interfaces)
}

/** File names in types/generated/, with their text. */
export function augmentations(writer, program, catalogue) {
  const { plain, shared, own, further } = groupsOf(program, catalogue)
  const [contested, contestedFurther] = [plain, further].map((entries) => entries.filter(isContested))
  const forJest = (entries, subject = 'T', received = subject) =>
    writer.assertions(entries, { subject, result: 'R', judged: `strict.Judged<this, R, ${received}>` })
  const unchecked = (entries) => writer.assertions(entries, { subject: 'T', result: 'R' })
  const forVitest = (entries) =>
    writer.assertions(entries, { subject: 'Received<this>', result: 'Result<this>', judged: 'Received<this>' })
  const uncheckedForVitest = (entries) =>
    writer.assertions(entries, { subject: 'Received<this>', result: 'Result<this>' })
  // The strict form of these methods has more type parameters, and `expect(x)[name]` cannot be called if `name` may be one
  // of two generic methods. So they are inherited from one of two interfaces, and stay plain without the strict entry.
  const isSwapped = (entry) => !isContested(entry) && writer.capturesArguments(entry)
  const swappedForVitest = (name, entries) => [
    block(`interface Plain${name}`, uncheckedForVitest(entries)),
    block(`interface Strict${name}`, forVitest(entries)),
    `export type ${name} = strict.WhenStrict<Strict${name}, Plain${name}>;`,
  ]
  const forBun = (entries) => writer.assertions(entries, { subject: 'T', result: 'void', judged: 'T' })
  const forms = (entries) => writer.asymmetricForms(entries)
  return {
    'methods.d.ts': fileOf(
      "import type { CustomAsymmetricForms, CustomMethods } from '../custom-methods.js';",
      block('interface PlainOwnMethods<R, T> extends CustomMethods<R, T>', unchecked(own)),
      'export type OwnMethods<R, T> = strict.WhenStrict<strict.StrictOwnMethods<R, T>, PlainOwnMethods<R, T>>;',
      block('export interface Methods<R, T> extends OwnMethods<R, T>', forJest(shared)),
      block('export interface AsymmetricForms extends CustomAsymmetricForms', forms(plain)),
    ),
    'further-methods.d.ts': fileOf(
      block('interface PlainFurtherMethods<R, T>', unchecked(further)),
      'export type FurtherMethods<R, T> = strict.WhenStrict<strict.StrictFurtherMethods<R, T>, PlainFurtherMethods<R, T>>;',
      block('export interface FurtherForms', forms(further)),
    ),
    'strict-methods.d.ts': fileOf(
      "import type { CustomMethods } from '../custom-methods.js';",
      inSwitch(
        block('interface StrictOwnMethods<R, T> extends CustomMethods<R, T>, strict.MarkingResolves', forJest(own)),
        block('interface StrictFurtherMethods<R, T>', forJest(further)),
      ),
    ),
    'jest.d.ts': fileOf(
      JEST_SUBJECT,
      inJest([forJest(shared), forJest(contested, 'Received<this>')], forms(contested)),
    ),
    'jest-all.d.ts': fileOf(
      JEST_SUBJECT,
      inJest([forJest(contestedFurther, 'unknown', 'Received<this>')], forms(contestedFurther)),
    ),
    'vitest.d.mts': fileOf(
      VITEST_SUBJECT,
      ...swappedForVitest('SwappedMethods', own.filter(isSwapped)),
      inVitest(forVitest([...own.filter((entry) => !isSwapped(entry)), ...shared]), forms(contested)),
    ),
    'vitest-all.d.mts': fileOf(
      VITEST_SUBJECT,
      ...swappedForVitest(
        'FurtherMethods',
        further.filter((entry) => !isContested(entry)),
      ),
      inVitest(forVitest(contestedFurther), forms(contestedFurther)),
    ),
    // Declaring one of Bun's names again hides its own signature. Those that are declared here also take Bun's own calls.
    'bun.d.mts': fileOf(
      block("declare module 'bun:test'", block('interface Matchers<T = unknown>', forBun([...shared, ...contested]))),
    ),
  }
}
