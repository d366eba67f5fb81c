import type { LikelyIntent } from '../../compare/likely-intent'
import type { PlainParts } from '../../compare/rules'
import { invalid, type Verdict } from '../../outcome/verdict'
import type { Work } from '../../outcome/work'
import type { Check } from '../check'
import type { Answer, Proving } from '../matcher-types'
import type { ArgumentEntry } from './entry-types'

// The options that only a built-in matcher's definition may have. CONTRIBUTING.md says when to use each.

/** A prerequisite as a user would write it, with the type that it lets through. */
export type Prerequisite<Actual> = ((actual: unknown) => boolean | Verdict) & Proving<Actual>

export function only<Actual>(accepts: (actual: unknown) => actual is Actual, reason: string): Prerequisite<Actual> {
  const refusal = invalid(reason)
  return (actual) => accepts(actual) || refusal
}

export const anySubject: Prerequisite<unknown> = () => true

/**
 * One mistake that a test can make with a matcher. It gives the call that would have been meant, or undefined if this call
 * cannot be that mistake. `given` are the arguments as the test gave them, and `testWith` applies the matcher with others.
 */
export type Slip = (
  actual: unknown,
  given: readonly unknown[],
  testWith: (given: readonly unknown[]) => (subject: unknown) => Work,
) => LikelyIntent | undefined

export interface EngineOptions<Actual, Args extends unknown[]> {
  /** Takes the place of `match`, for a matcher that walks, searches or pairs values itself. It may be a generator. */
  judge(actual: Actual, ...args: Args): Work
  /** Stands in for the message and the received value when the differences are listed. */
  headline(...args: Args): string | undefined
  /** What it asks of a subject in plain values, by which candidates can be picked from a long list. */
  plainParts(...args: Args): PlainParts | undefined
  /** Further members of the matcher value, and state that they share with `match`. */
  extend(check: Check, ...args: Args): { check: Check; members?: PropertyDescriptorMap }
  /** A mismatch is invalid if the matcher would match without one of these mistakes. Finding that out applies it again. */
  slips: readonly Slip[]
}

/** A definition that has one of those options at least. */
export type EngineDefinition<Actual, Args extends unknown[]> = OpenDefinition<Actual, Args> &
  ({ judge: unknown } | { headline: unknown } | { extend: unknown } | { slips: unknown })

interface OpenDefinition<Actual, Args extends unknown[]> extends Partial<EngineOptions<Actual, Args>> {
  name: string
  args: readonly ArgumentEntry[]
  prepare?: (...given: never) => readonly [...Args]
  prerequisite?: Prerequisite<Actual>
  match?(actual: Actual, ...args: Args): Answer
  message: string | ((...args: Args) => string)
}
