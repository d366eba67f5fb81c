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
  /**
   * A short phrase for the `Expected` line of a failure that lists differences. It replaces the text of `message`, and
   * the received value is then not printed.
   */
  headline(...args: Args): string | undefined
  /**
   * The plain values that a subject must have in order to match, such as `{ id: 7 }` for `haveProperties({ id: 7 })`. A
   * search through a long list uses them to skip the items that cannot match.
   */
  plainParts(...args: Args): PlainParts | undefined
  /**
   * Adds properties to the matcher that the user holds, such as a captor's `values`. It returns them as `members`,
   * along with the check to use, which may share state with them.
   */
  extend(check: Check, ...args: Args): { check: Check; members?: PropertyDescriptorMap }
  /**
   * Mistakes that a test may have made with this matcher. After a mismatch, the matcher is applied again with each
   * mistake put right. If it then matches, the verdict is invalid.
   */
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
