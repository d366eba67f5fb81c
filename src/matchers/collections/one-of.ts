import type { ExpectedFinder } from '../../compare/candidates/candidates'
import { comparison } from '../../core/nesting'
import { Faults, MISMATCH, type Outcome } from '../../outcome/outcome'
import { matched } from '../../outcome/verdict'
import type { Steps } from '../../outcome/work'

/** Indexing an expected value costs about as much as this many comparisons with it. */
const WORTH_INDEXING = 4
const MIN_INDEXED = 8

/** Expected values of which one has to match. Asked about many subjects, it takes linear time. */
export class Choices {
  private index?: ExpectedFinder

  constructor(
    private readonly expected: readonly unknown[],
    /** As many as are known of so far. */
    private subjectCount = 0,
  ) {}

  *match(actual: unknown): Steps<Outcome> {
    const { expected } = this
    const walk = comparison()
    if (++this.subjectCount >= WORTH_INDEXING && expected.length >= MIN_INDEXED)
      this.index ??= walk.helpers.candidates().amongExpected(expected)
    let unjudged: Faults | undefined
    for (const index of this.index?.candidatesFor(actual) ?? expected.keys()) {
      const outcome = yield walk.attempt(actual, expected[index])
      if (outcome.status === 'match') return matched(() => `the expected item [${index}] matches it`)
      if (outcome.status === 'mismatch') continue
      unjudged ??= new Faults()
      unjudged.add(outcome)
    }
    return unjudged?.none() ?? MISMATCH
  }
}
