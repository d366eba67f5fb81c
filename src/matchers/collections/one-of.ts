import type { ExpectedFinder } from '../../compare/candidates/candidates'
import type { Comparer } from '../../compare/comparer'
import { slipAgainst } from '../../compare/slips'
import { comparison } from '../../core/nesting'
import { Faults, MISMATCH, type Outcome } from '../../outcome/outcome'
import { currentRun, type Run } from '../../outcome/run'
import { matched, mismatch, type Verdict } from '../../outcome/verdict'
import type { Steps } from '../../outcome/work'
import { guarded, print } from '../../print/print'
import { isFunction, isRegExp } from '../../values/guards'

/** Indexing the expected values costs about as much as judging this many subjects, so it pays off only after that. */
const WORTH_INDEXING = 4
const MIN_INDEXED = 8

/** Caches for one assertion. They are not reused, since the test may change the expected values before the next. */
interface Lookups {
  readonly assertion: Run
  subjectCount: number
  index?: ExpectedFinder
  /** The expected values that might be mistakes, such as a RegExp or a function. */
  suspects?: readonly unknown[]
}

/**
 * A list of expected values, of which any one has to match. If many subjects are judged against the list, the expected
 * values are put in an index, so that the total time is linear.
 */
export class Choices {
  private known?: Lookups

  constructor(
    readonly items: readonly unknown[],
    /**
     * Set if every item of a list will be judged. The index is then built at once, and a failure names each item that
     * matched nothing.
     */
    private readonly isForList = false,
    private readonly startComparison: () => Comparer = comparison,
  ) {}

  /** An invalid verdict if an expected value, such as a bare RegExp, was probably meant as a test of this subject. */
  slipAgainst(actual: unknown): Verdict | undefined {
    const lookups = this.lookups()
    lookups.suspects ??= this.items.filter((item) => guarded(() => isFunction(item) || isRegExp(item)) === true)
    return lookups.suspects.map((item) => slipAgainst(actual, item)).find(Boolean)
  }

  private lookups(): Lookups {
    const assertion = currentRun().root
    if (this.known?.assertion !== assertion)
      this.known = { assertion, subjectCount: this.isForList ? WORTH_INDEXING : 0 }
    return this.known
  }

  /** Whether one of the expected values matches. */
  *judge(actual: unknown): Steps<Outcome> {
    const { items: expected } = this
    const lookups = this.lookups()
    const walk = this.startComparison()
    if (++lookups.subjectCount >= WORTH_INDEXING && expected.length >= MIN_INDEXED)
      lookups.index ??= walk.helpers.candidates().amongExpected(expected)
    let unjudged: Faults | undefined
    for (const index of lookups.index?.candidatesFor(actual) ?? expected.keys()) {
      const outcome = yield walk.attempt(actual, expected[index])
      if (outcome.status === 'match') return matched(() => `the expected item [${index}] matches it`)
      if (outcome.status === 'mismatch') continue
      unjudged ??= new Faults()
      unjudged.add(outcome)
    }
    return unjudged?.none() ?? (this.isForList ? mismatch(() => `${print(actual)} is none of them`) : MISMATCH)
  }
}
