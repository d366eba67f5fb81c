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

/** Indexing an expected value costs about as much as this many comparisons with it. */
const WORTH_INDEXING = 4
const MIN_INDEXED = 8

/** What one assertion has learnt of the expected values. They may change before the next. */
interface Lookups {
  readonly assertion: Run
  subjectCount: number
  index?: ExpectedFinder
  /** The only expected values that can be slips. */
  suspects?: readonly unknown[]
}

/** Expected values of which one has to match. Asked about many subjects in one assertion, it takes linear time. */
export class Choices {
  private known?: Lookups

  constructor(
    readonly items: readonly unknown[],
    /** It will be asked about every item of a list, so it is indexed from the start, and names each stray. */
    private readonly isForList = false,
    private readonly startComparison: () => Comparer = comparison,
  ) {}

  /** The slip, if there is one, in holding a value against them. */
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
