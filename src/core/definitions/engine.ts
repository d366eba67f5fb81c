import type { PlainParts } from '../../compare/rules'
import { invalid, type Verdict } from '../../outcome/verdict'
import type { Work } from '../../outcome/work'
import type { Read, Reader } from '../arguments'
import type { Check } from '../check'
import type { Proving } from '../matcher-types'

// The options of `defineMatcher` that are left out of the public types. They are for matchers that drive the comparison
// engine themselves, such as those that pair items.

type Values<Readers> = Read<Readers> extends infer List extends unknown[] ? List : never

/** A prerequisite as a user would write it, with the type that it lets through. */
export type Prerequisite<Actual> = ((actual: unknown) => boolean | Verdict) & Proving<Actual>

export function only<Actual>(accepts: (actual: unknown) => actual is Actual, reason: string): Prerequisite<Actual> {
  const refusal = invalid(reason)
  return (actual) => accepts(actual) || refusal
}

export const anySubject: Prerequisite<unknown> = () => true

export interface EngineDefinition<Actual, Readers extends readonly Reader<unknown>[]> {
  name: string
  /** The arguments are converted by readers, and `match` may return the engine's own work, or be a generator. */
  usesEngine: true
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
