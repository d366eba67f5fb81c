import type { Comparer } from '../../compare/comparer'
import type { Place } from '../../compare/place'
import type { Outcome } from '../../outcome/outcome'
import { askAgain } from '../../outcome/pauses'
import { currentRun } from '../../outcome/run'
import { finish } from '../../outcome/work'
import type { Budget } from '../../print/align'
import { hasIdentity } from '../../values/guards'

/**
 * Limits the extra work for one message. It counts failed comparisons while lists are diffed, and steps through data
 * with cycles. It is enough for about a hundred edits. After that, lists are reported by index, and no closest item is
 * sought in data with cycles.
 */
const EXPLAINING_BUDGET = 10_000

/**
 * Compares two values after the main comparison has ended, to improve a message. Undefined if a matcher is async, or if
 * the data has cycles and the budget is spent.
 */
export type Retry = (actual: unknown, expected: unknown, place: Place, isThorough: boolean) => Outcome | undefined

export class Retries implements Budget {
  misses: number = EXPLAINING_BUDGET
  private isInGraph = false

  from(comparer: Comparer): Retry {
    const resume = comparer.bookmark()
    const run = currentRun()
    return (actual, expected, place, isThorough) => {
      // A primitive cannot be part of a cycle, so it can be compared without restoring the position in the data.
      if (!hasIdentity(expected) && !isThorough) return finish(comparer.attempt(actual, expected, place))
      if (this.isInGraph && this.misses < 0) return undefined
      const resumed = resume(isThorough)
      const outcome = askAgain(run, () => resumed.compare(actual, expected, place))
      this.isInGraph ||= resumed.stepsInCycles > 0
      this.misses -= resumed.stepsInCycles
      return outcome
    }
  }
}
