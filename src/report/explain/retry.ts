import type { Comparer } from '../../compare/comparer'
import type { Place } from '../../compare/place'
import type { Outcome } from '../../outcome/outcome'
import { askAgain } from '../../outcome/pauses'
import { currentRun } from '../../outcome/run'
import { finish } from '../../outcome/work'
import type { Budget } from '../../print/align'
import { hasIdentity } from '../../values/guards'

/**
 * The work that explaining one comparison may take: comparisons that fail while lists are aligned, and steps through a
 * graph. It is enough for about a hundred scattered edits. Past it, lists are told by index and graphs get no near miss.
 */
const EXPLAINING_BUDGET = 10_000

/** Compares a pair again from a place that the comparison has left. Undefined if that may not be done. */
export type Retry = (actual: unknown, expected: unknown, place: Place, isThorough: boolean) => Outcome | undefined

export class Retries implements Budget {
  misses: number = EXPLAINING_BUDGET
  private isInGraph = false

  from(comparer: Comparer): Retry {
    const resume = comparer.bookmark()
    const run = currentRun()
    return (actual, expected, place, isThorough) => {
      // A primitive leads into no cycle, so where it stands does not matter.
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
