// A call that is a mismatch as it is written may have a second, plain reading. If that matches it was surely meant, and
// the mismatch, which would pass under `.not`, becomes invalid.

import type { Outcome } from '../outcome/outcome'
import { currentRun, NOTHING_NAMED } from '../outcome/run'
import { mistake } from '../outcome/verdict'
import { andThen, orThrown, type Steps, type Work } from '../outcome/work'

export interface SecondReading {
  /** The values that may have been meant in place of the subject. */
  readonly candidates: Iterable<unknown>
  test(candidate: unknown): Work
  /** What to write instead. */
  readonly advice: string
}

/** Judges what the test did not ask about. A captor takes no note of it, and nothing inside it has a second reading. */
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

/** Invalid, with advice, if a candidate matches. Otherwise the given outcome stands. */
export function* judgeSecondReading({ candidates, test, advice }: SecondReading, outcome: Outcome): Steps<Outcome> {
  for (const candidate of candidates) {
    if ((yield* supposing(() => test(candidate))).status === 'match') return mistake(advice)
  }
  return outcome
}

/** For a value that `isNamed`. The reading is looked for only after a mismatch, so it costs a match nothing. */
export function orSecondReading(work: Work, findReading: () => SecondReading | undefined): Work {
  return andThen(work, (outcome) => {
    const reading = outcome.status === 'mismatch' ? findReading() : undefined
    return reading ? judgeSecondReading(reading, outcome) : outcome
  })
}
