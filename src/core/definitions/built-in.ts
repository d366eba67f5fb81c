import type { PlainParts } from '../../compare/rules'
import { MATCH, MISMATCH, type Outcome } from '../../outcome/outcome'
import { invalid } from '../../outcome/verdict'
import type { Work } from '../../outcome/work'
import { print } from '../../print/print'
import { listSome } from '../../print/strings'
import { isNil } from '../../values/guards'
import { inContext, type Read, type Reader, readArguments } from '../arguments'
import type { Check } from '../check'
import { toMatcher } from '../matcher'
import type { Matcher } from '../matcher-types'
import { brandFactory, NIL_SUBJECT } from './define'

/** The subjects that a matcher can judge, and the verdict on all others. */
export interface Prerequisite<Actual> {
  accepts(actual: unknown): actual is Actual
  readonly refusal: Outcome
}

export function only<Actual>(accepts: (actual: unknown) => actual is Actual, reason: string): Prerequisite<Actual> {
  return { accepts, refusal: invalid(reason) }
}

export const anySubject: Prerequisite<unknown> = { accepts: (_actual): _actual is unknown => true, refusal: MATCH }
const notNil: Prerequisite<unknown> = { accepts: (actual): actual is unknown => !isNil(actual), refusal: NIL_SUBJECT }

type Values<Readers> = Read<Readers> extends infer List extends unknown[] ? List : never

/** As a user's definition, with checked arguments and with outcomes that put off their wording. */
interface BuiltInDefinition<Actual, Readers extends readonly Reader<unknown>[]> {
  name: string
  /** Has no method, because a runner or jest-dom owns the name, or because it reads badly. */
  valueOnly?: true
  args: Readers
  /** Throws if the arguments are bad in combination. */
  validate?(...args: Values<Readers>): void
  prerequisite?: Prerequisite<Actual>
  match(actual: Actual, ...args: Values<Readers>): boolean | Work
  message: string | ((...args: Values<Readers>) => string)
  /** Stands in for the message and the received value when the differences are listed. */
  headline?(...args: Values<Readers>): string
  /** What it asks of a subject in plain values, by which candidates can be picked from a long list. */
  plainParts?(...args: Values<Readers>): PlainParts | undefined
  /** Further members of the matcher value, and state that they share with `match`. */
  extend?(check: Check): { check: Check; members: PropertyDescriptorMap }
}

/** The inner layer of `defineMatcher`. The annotation of the constant that takes the result is its public type. */
export function defineBuiltIn<Factory, const Readers extends readonly Reader<unknown>[], Actual = unknown>(
  definition: BuiltInDefinition<Actual, Readers>,
): Factory {
  const { name, validate, match, message, headline, plainParts, extend } = definition
  const { accepts, refusal } = definition.prerequisite ?? notNil
  const factory = (...given: unknown[]): Matcher => {
    const args = readArguments(name, definition.args, given, factory) as Values<Readers>
    if (validate) inContext(name, () => validate(...args), factory)
    const check: Check = {
      test(actual) {
        if (!accepts(actual)) return refusal
        const result = match(actual as Actual, ...args)
        return typeof result === 'boolean' ? (result ? MATCH : MISMATCH) : result
      },
      phrase: () => (typeof message === 'string' ? message : message(...args)),
      headline: headline && (() => headline(...args)),
      plainParts: plainParts && (() => plainParts(...args)),
      label: () => `${name}(${listSome(given, print)})`,
    }
    const extended = extend?.(check)
    return toMatcher(extended?.check ?? check, extended?.members)
  }
  return brandFactory(factory, { name, isValueOnly: definition.valueOnly === true }) as Factory
}
