import type { Check } from '../../core/check'
import { Faults, MATCH, mismatched, type Outcome, threw, unjudged } from '../../outcome/outcome'
import { print } from '../../print/print'
import { oneLine } from '../../print/strings'
import { hasIdentity, isDeepMock, isFunction, isObject, isPropertyKey, isThenable, silence } from '../../values/guards'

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

function outcomeOf(result: unknown): Outcome {
  if (isThenable(result)) {
    silence(result)
    return unjudged('the schema is async, and a matcher has to answer at once')
  }
  if (!isObject(result)) return unjudged(() => `the schema returned ${print(result)} instead of a result`)
  if (!result.issues) return MATCH
  const faults = new Faults()
  for (const issue of result.issues as Iterable<Issue>)
    faults.add(
      mismatched(() => oneLine(String(issue.message))),
      pathOf(issue),
    )
  return faults.none()
}

export function schemaCheck(schema: Schema): Check {
  const name = (): string => `the ${oneLine(String(schema['~standard'].vendor))} schema`
  return {
    test(actual) {
      try {
        return outcomeOf(schema['~standard'].validate(actual))
      } catch (thrown) {
        return threw(thrown, 'the schema')
      }
    },
    phrase: () => `conform to ${name()}`,
    label: name,
  }
}
