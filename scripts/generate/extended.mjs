// The methods of the /extended entries.
import { VITEST_SUBJECT } from './augmentations.mjs'
import { block, fileOf } from './blocks.mjs'

/** Vitest declares these itself. */
const isVitests = ({ method }) => /^to(Satisfy|BeOneOf|HaveBeenCalled\w+)$/.test(method)

function methodsFile(writer, methods) {
  const assertions = (entries) =>
    entries
      .map((entry) =>
        writer.assertions([entry], { subject: 'unknown', result: entry.method === 'fail' ? 'never' : 'R' }),
      )
      .join('\n')
  // A form may stand where a value of any type is expected, also when it is given a type argument.
  const forms = (entries) =>
    entries.map((entry) => writer.method(entry, { subject: 'unknown', result: 'nimble.Untyped' })).join('\n')
  // Vitest declares the first two forms itself, and has an `expect.fail` that is no form.
  const hasForm = ({ method }) => !['toSatisfy', 'toBeOneOf', 'fail'].includes(method)
  return fileOf(
    block('export interface JestMethods<R>', assertions(methods)),
    block('export interface SharedForms', forms(methods.filter(hasForm))),
    block('export interface JestForms extends SharedForms', forms(methods.filter((entry) => !hasForm(entry)))),
  )
}

function vitestFile(writer, methods) {
  const ours = methods.filter((entry) => !isVitests(entry))
  return fileOf(
    VITEST_SUBJECT,
    block('export interface ExtendedMethods', writer.assertions(ours, { subject: 'unknown', result: 'Result<this>' })),
  )
}

export const extendedFiles = (writer, methods) => ({
  'extended-methods.d.ts': methodsFile(writer, methods),
  'vitest-extended.d.mts': vitestFile(writer, methods),
})
