import type { Outcome, Status } from '../../outcome/outcome'
import { NativeMap } from '../../runtime/intrinsics'
import type { Place } from '../place'
import type { Level } from './trail'

interface Entry {
  readonly place: Place
  readonly outcome: Outcome
  readonly isThorough: boolean
}

/** The outcomes of finished pairs, so that shared references and the nodes of a graph are compared once. */
export class Memory {
  private readonly entries = new NativeMap<object, Map<object, Entry>>()
  /**
   * The cached pairs whose outcome rests on an assumption, oldest first. When a cycle leads back to a pair that is
   * still being compared, that pair is assumed to match. If it then does not, `retract` drops these outcomes.
   */
  private readonly provisional: Level[] = []
  hasSeenCycle = false

  get mark(): number {
    return this.provisional.length
  }

  recall(actual: object, expected: object, place: Place, isThorough: boolean): Outcome | undefined {
    const entry = this.entries.get(expected)?.get(actual)
    if (entry?.place !== place) return undefined
    // A quick comparison stops at the first difference, so its mismatch is of no use to one that wants every
    // difference.
    return entry.isThorough || !isThorough || entry.outcome.status !== 'mismatch' ? entry.outcome : undefined
  }

  keep(level: Level, outcome: Outcome, isThorough: boolean, isInCycle: boolean): void {
    const { actual, expected, place } = level
    const byActual = this.entries.get(expected) ?? new NativeMap<object, Entry>()
    this.entries.set(expected, byActual.set(actual, { place, outcome, isThorough }))
    this.hasSeenCycle ||= isInCycle
    if (isInCycle && outcome.status !== 'mismatch') this.provisional.push(level)
  }

  /**
   * Drops the provisional outcomes cached since `mark`, because the pair that they assumed to match did not. `status`
   * is that pair's verdict. If it is invalid, the invalid outcomes are kept, as they would come out the same again.
   */
  retract(mark: number, status: Status): void {
    for (const level of this.provisional.splice(mark)) {
      const byActual = this.entries.get(level.expected)
      if (status === 'invalid' && byActual?.get(level.actual)?.outcome.status === 'invalid')
        this.provisional.push(level)
      else byActual?.delete(level.actual)
    }
  }
}
