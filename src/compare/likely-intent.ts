// Finds what a test probably meant, when what it wrote cannot match.
//
// Take `expect([{ id: 1 }]).not.toHaveProperties({ id: 1 })`. The array has no `id`, so this would pass, but the author
// surely meant the items. If the likely meaning matches, the mismatch becomes invalid, with advice on what to write.

import type { Outcome } from '../outcome/outcome'
import { currentRun, NOTHING_NAMED } from '../outcome/run'
import { mistake } from '../outcome/verdict'
import { andThen, orThrown, type Steps, type Work } from '../outcome/work'

export interface LikelyIntent {
  /** The values that may have been meant in place of the subject. */
  readonly candidates: Iterable<unknown>
  test(candidate: unknown): Work
  /** What to write instead. */
  readonly advice: string
}

/**
 * Runs a check that the test did not ask for, to try out a guess at what the test meant. During it, a `captor` matcher
 * does not record the values that it sees, and no further guesses are made.
 */
export function* supposing(start: () => Work): Steps<Outcome> {
  const run = currentRun()
  const { isExplaining, named } = run
  run.isExplaining = true
  run.named = NOTHING_NAMED
  const outcome = yield orThrown(start)
  run.isExplaining = isExplaining
  run.named = named
  return outcome
}

/** Returns an invalid outcome with the advice if any candidate matches. Otherwise it returns the given outcome. */
export function* judgeLikelyIntent({ candidates, test, advice }: LikelyIntent, outcome: Outcome): Steps<Outcome> {
  for (const candidate of candidates) {
    if ((yield* supposing(() => test(candidate))).status === 'match') return mistake(advice)
  }
  return outcome
}

/**
 * After a mismatch, checks what the test probably meant. A match costs nothing extra. Use it only on a value that the
 * test points at directly (see `isNamed`), and not on an item that a search only tries.
 */
export function orLikelyIntent(work: Work, findIntent: () => LikelyIntent | undefined): Work {
  return andThen(work, (outcome) => {
    const intent = outcome.status === 'mismatch' ? findIntent() : undefined
    return intent ? judgeLikelyIntent(intent, outcome) : outcome
  })
}
