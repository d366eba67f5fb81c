import { Faults, MATCH, type Outcome, threw } from '../../outcome/outcome'
import { invalid, mismatch } from '../../outcome/verdict'
import { print } from '../../print/print'
import { oneLine } from '../../print/strings'
import { isArray } from '../../runtime/intrinsics'
import {
  hasIdentity,
  isDeepMock,
  isFunction,
  isObject,
  isPropertyKey,
  isThenable,
  type Members,
  silence,
} from '../../values/guards'
import { isError } from '../../values/kinds'
import { isIndex } from '../../values/members'
import type { Check } from '../check'

interface Issue {
  readonly message: string
  readonly path?: readonly (PropertyKey | { readonly key: unknown })[] | undefined
}

/** The part of a Standard Schema that is used here, spelt out so that users need no further package for the types. */
export interface Schema<Input = unknown> {
  readonly '~standard': {
    readonly vendor: string
    readonly validate: (value: unknown) => unknown
    readonly types?: { readonly input: Input } | undefined
  }
}

export function isSchema(value: unknown): value is Schema {
  return (
    hasIdentity(value) && !isDeepMock(value) && isObject(value['~standard']) && isFunction(value['~standard'].validate)
  )
}

function pathOf(issue: Issue): PropertyKey[] {
  return Array.from(issue.path ?? [], (segment) => {
    const key = isObject(segment) ? segment.key : segment
    return isPropertyKey(key) ? key : print(key)
  })
}

const ASYNC = invalid('the schema is async, and a matcher has to answer at once')

/** What Zod 4, Zod 3 and Yup throw when a check turns out to be async. */
const ASYNC_CHECK = /Promise during (a )?synchronous|Async refinement/

interface YupError {
  readonly message: string
  readonly path?: string
  readonly inner: readonly YupError[]
}

function validateWithYup(validateSync: () => unknown): unknown {
  try {
    validateSync()
    return {}
  } catch (thrown) {
    if (!isError(thrown) || thrown.name !== 'ValidationError' || !isArray(thrown.inner)) throw thrown
    const errors = (thrown.inner.length > 0 ? thrown.inner : [thrown]) as YupError[]
    const keysIn = (path = ''): PropertyKey[] =>
      (path.match(/[^.[\]"]+/g) ?? []).map((key) => (isIndex(key) ? Number(key) : key))
    return { issues: errors.map(({ message, path }) => ({ message, path: keysIn(path) })) }
  }
}

/** The standard interface of Yup is always async, and that of Zod turns async when a check throws. Their own are not. */
function validate(schema: Schema, actual: unknown): unknown {
  const { validateSync, safeParse } = schema as Schema & Members
  const { vendor } = schema['~standard']
  if (vendor === 'yup' && isFunction(validateSync)) {
    return validateWithYup(() => validateSync.call(schema, actual, { abortEarly: false }))
  }
  if (vendor === 'zod' && isFunction(safeParse)) return (safeParse.call(schema, actual) as Members).error ?? {}
  return schema['~standard'].validate(actual)
}

function outcomeOf(result: unknown): Outcome {
  if (isThenable(result)) {
    silence(result)
    return ASYNC
  }
  if (!isObject(result)) return invalid(() => `the schema returned ${print(result)} instead of a result`)
  if (!result.issues) return MATCH
  const faults = new Faults()
  for (const issue of result.issues as Iterable<Issue>)
    faults.add(
      mismatch(() => String(issue.message)),
      pathOf(issue),
    )
  return faults.none()
}

export function schemaCheck(schema: Schema): Check {
  const name = (): string => `the ${oneLine(String(schema['~standard'].vendor))} schema`
  return {
    test(actual) {
      try {
        return outcomeOf(validate(schema, actual))
      } catch (thrown) {
        return isError(thrown) && ASYNC_CHECK.test(thrown.message) ? ASYNC : threw(thrown, 'the schema')
      }
    },
    phrase: () => `conform to ${name()}`,
    label: name,
  }
}
