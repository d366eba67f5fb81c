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
  /** The pairs whose outcome may rest on the assumption that an open pair will match, oldest first. */
  private readonly provisional: Level[] = []
  hasSeenCycle = false

  get mark(): number {
    return this.provisional.length
  }

  recall(actual: object, expected: object, place: Place, isThorough: boolean): Outcome | undefined {
    const entry = this.entries.get(expected)?.get(actual)
    if (entry?.place !== place) return undefined
    // A mismatch that stopped at its first difference cannot serve a comparison that wants them all.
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
   * Forgets the outcomes since a mark, as they assumed a pair that then did not match. If that pair was invalid, those that
   * are invalid are kept: resting on an invalid pair, they would come out invalid again.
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
