import { FORGOTTEN_AWAIT, isForgottenAwait, orSlip } from '../../compare/slips'
import { Faults, MATCH, threw } from '../../outcome/outcome'
import { awaiting, refusedPromise } from '../../outcome/pauses'
import { currentRun } from '../../outcome/run'
import { invalid, mismatch } from '../../outcome/verdict'
import type { Work } from '../../outcome/work'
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

const ASYNC = refusedPromise('the schema is async, and a matcher has to answer at once')

/** What Zod 4, Zod 3 and Yup throw when a check turns out to be async. */
const ASYNC_CHECK = /Promise during (a )?synchronous|Async refinement/

interface YupError {
  readonly message: string
  readonly path?: string
  readonly inner: readonly YupError[]
}

/** The issues of a failed validation with Yup. Any other error is thrown on. */
function issuesInYup(thrown: unknown): unknown {
  if (!isError(thrown) || thrown.name !== 'ValidationError' || !isArray(thrown.inner)) throw thrown
  const errors = (thrown.inner.length > 0 ? thrown.inner : [thrown]) as YupError[]
  const keysIn = (path = ''): PropertyKey[] =>
    (path.match(/[^.[\]"]+/g) ?? []).map((key) => (isIndex(key) ? Number(key) : key))
  return { issues: errors.map(({ message, path }) => ({ message, path: keysIn(path) })) }
}

/** A schema's own synchronous and async ways to validate. */
interface Validators {
  atOnce(actual: unknown): unknown
  inTime(actual: unknown): unknown
}

/**
 * The library's own validate functions, for Yup and Zod. Through Standard Schema, Yup is always async, and Zod turns
 * async when a check throws.
 */
function ownValidatorsOf(schema: Schema): Validators | undefined {
  const { validateSync, safeParse, safeParseAsync } = schema as Schema & Members
  const standard = schema['~standard']
  if (standard.vendor === 'yup' && isFunction(validateSync)) {
    const atOnce = (actual: unknown): unknown => {
      try {
        validateSync.call(schema, actual, { abortEarly: false })
        return {}
      } catch (thrown) {
        return issuesInYup(thrown)
      }
    }
    return { atOnce, inTime: (actual) => standard.validate(actual) }
  }
  if (standard.vendor !== 'zod' || !isFunction(safeParse) || !isFunction(safeParseAsync)) return undefined
  const issuesIn = (result: unknown): unknown => (result as Members).error ?? {}
  return {
    atOnce: (actual) => issuesIn(safeParse.call(schema, actual)),
    inTime: async (actual) => issuesIn(await safeParseAsync.call(schema, actual)),
  }
}

function outcomeOf(result: unknown): Work {
  if (isThenable(result)) {
    return awaiting(
      result,
      ({ ending, value }) => (ending === 'threw' ? threw(value, 'the schema') : outcomeOf(value)),
      ASYNC,
    )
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

/**
 * Validates the subject, and turns the issues into an outcome. Undefined if the schema has an async check and
 * `validate` is synchronous.
 */
function judgeWith(validate: (actual: unknown) => unknown, actual: unknown): Work | undefined {
  try {
    return outcomeOf(validate(actual))
  } catch (thrown) {
    return isError(thrown) && ASYNC_CHECK.test(thrown.message) ? undefined : threw(thrown, 'the schema')
  }
}

const knownAsync = new WeakSet<Schema>()

function judgeBySchema(schema: Schema, actual: unknown): Work {
  const own = ownValidatorsOf(schema)
  if (!own) return judgeWith((value) => schema['~standard'].validate(value), actual) ?? ASYNC
  const atOnce = (): Work | undefined => {
    const work = judgeWith(own.atOnce, actual)
    if (!work) knownAsync.add(schema)
    return work
  }
  return {
    // Where promises can be awaited, we validate asynchronously at once. Trying synchronously first would run an async
    // check twice. Only a polling wait tries synchronously first, as each poll should stay synchronous if it can.
    proceed: () =>
      (currentRun().isLook && !knownAsync.has(schema) ? atOnce() : undefined) ?? judgeWith(own.inTime, actual) ?? ASYNC,
    refuse() {
      const work = atOnce()
      if (!work) currentRun().refusedPromises++
      return work ?? ASYNC
    },
  }
}

export function schemaCheck(schema: Schema): Check {
  const name = (): string => `the ${oneLine(String(schema['~standard'].vendor))} schema`
  return {
    test: (actual) =>
      orSlip(judgeBySchema(schema, actual), () => (isForgottenAwait(actual) ? FORGOTTEN_AWAIT : undefined)),
    phrase: () => `conform to ${name()}`,
    label: name,
  }
}
