// Applies the option `slips` of a built-in matcher.

import { judgeLikelyIntent } from '../../compare/likely-intent'
import type { Outcome } from '../../outcome/outcome'
import { isNamed } from '../../outcome/run'
import { andThen, type Steps, type Work } from '../../outcome/work'
import { type Check, judge } from '../check'
import { checkFor } from '../nesting'
import type { Slip } from './engine'

/**
 * Wraps a check so that a mismatch becomes invalid if it comes from a slip. A slip is a mistake in the test, such as a
 * RegExp that is compared as a value where `matchPattern` was meant. Each of `slips` proposes what the test may have
 * meant. If that matches, the verdict is invalid, with advice on what to write.
 *
 * `given` are the arguments that the test gave. `make` is the function that builds the matcher, so that a slip can try
 * it with other arguments.
 *
 * Slips are sought only for a value that the test points at directly. An item that a search, such as that of `contain`,
 * is only trying is exempt, because the test does not say that this item is the one meant.
 */
export function withSlips(
  check: Check,
  slips: readonly Slip[],
  given: readonly unknown[],
  make: (...given: unknown[]) => unknown,
): Check {
  const testWith =
    (others: readonly unknown[]) =>
    (subject: unknown): Work =>
      judge(others === given ? check : checkFor(make(...others)), subject)
  function* reconsider(actual: unknown, mismatch: Outcome): Steps {
    for (const slip of slips) {
      const intent = slip(actual, given, testWith)
      const outcome = intent ? yield* judgeLikelyIntent(intent, mismatch) : mismatch
      if (outcome !== mismatch) return outcome
    }
    return mismatch
  }
  const test = (actual: unknown): Work =>
    isNamed(actual)
      ? andThen(check.test(actual), (outcome) =>
          outcome.status === 'mismatch' ? reconsider(actual, outcome) : outcome,
        )
      : check.test(actual)
  return { ...check, test }
}
