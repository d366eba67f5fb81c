import { MAX_DEPTH, TOO_DEEP } from '../../outcome/limits'
import { amended, MATCH, type Outcome, overLimit } from '../../outcome/outcome'
import { invalid } from '../../outcome/verdict'
import { andThen, type Steps, type Work } from '../../outcome/work'
import { min } from '../../runtime/intrinsics'
import type { Members } from '../../values/guards'
import type { Place } from '../place'
import { unevenCycle } from '../unequal'
import { Memory } from './memory'
import { isPair, type Level, Trail } from './trail'

/** A pair that took more steps than this is remembered. A cheaper one is compared again wherever it turns up. */
const WORTH_REMEMBERING = 32
/** A path through a graph is long without being nested. Past this many objects, getters are taken to make them for ever. */
const MAX_GRAPH_DEPTH = 1_000_000
/** The steps of a strict search: see `attempt`. Past them the verdict is invalid. */
const MAX_SEARCH_STEPS = 500_000
const NO_CYCLE = Number.POSITIVE_INFINITY

const UNSETTLED = invalid('the two are alike at every point, but too regular to tell whether their cycles close alike')

/**
 * The pairs of objects that are being compared, and those that have been. A pair that leads back to itself is assumed to
 * match. Cycles must close at the same place on both sides, and one that closes on one side only is called *uneven*.
 */
export class Cycles {
  private readonly trail: Trail
  private memory?: Memory
  private steps = 0
  private openAttempts = 0
  private hasUnevenCycle = false
  /** During a strict search: the step at which to give up. */
  private searchEnd: number | undefined

  constructor(
    /** How many levels of data lie above the first pair. */
    private readonly baseDepth: number,
    start?: Level,
    /** The depth of the outermost open pair that a cycle has led back to. */
    private cycleDepth = NO_CYCLE,
  ) {
    this.trail = new Trail(start)
  }

  get depth(): number {
    return this.trail.top?.depth ?? 0
  }

  /** The depth that counts towards the limit on nesting, which the path through a cycle does not. */
  get nestingDepth(): number {
    return this.baseDepth + min(this.depth, this.cycleDepth)
  }

  get isInAttempt(): boolean {
    return this.openAttempts > 0
  }

  get stepsInCycles(): number {
    return this.memory?.hasSeenCycle ? this.steps + this.depth : 0
  }

  noteLength(length: number): void {
    this.steps += length >> 3
  }

  /** The outcome of a pair that need not be entered: it closes a cycle, was compared before, or lies too deep. */
  recall(actual: object, expected: object, place: Place, isThorough: boolean): Outcome | undefined {
    const open = this.trail.find(actual, expected, place)
    if (open) this.cycleDepth = min(this.cycleDepth, open.depth)
    if (open && isPair(open, actual, expected, place)) return MATCH
    // A partial pattern may follow a cycle for a few turns, so only whole values have to close theirs alike.
    if (open && !place.isPartial && (open.actual !== actual || open.expected !== expected)) {
      if (this.openAttempts === 0 || this.searchEnd !== undefined) return unevenCycle(open.actual === actual)
      this.hasUnevenCycle = true
    }
    const known = this.memory?.recall(actual, expected, place, isThorough)
    if (known) return known
    if (this.searchEnd !== undefined && this.steps > this.searchEnd) return UNSETTLED
    // A long ring, or a list whose links back come last, shows its cycle only further on.
    if (this.cycleDepth === NO_CYCLE && this.baseDepth + this.depth >= MAX_DEPTH)
      this.cycleDepth = this.trail.outermostReachedFrom(expected as Members, MAX_GRAPH_DEPTH) ?? NO_CYCLE
    const limit = this.cycleDepth === NO_CYCLE ? MAX_DEPTH : MAX_GRAPH_DEPTH
    return this.baseDepth + this.depth >= limit ? overLimit(TOO_DEEP) : undefined
  }

  enter(actual: object, expected: object, place: Place): void {
    this.trail.push({
      actual,
      expected,
      place,
      parent: this.trail.top,
      depth: this.depth + 1,
      stepsBefore: this.steps++,
    })
  }

  leave(found: Outcome, isThorough: boolean): Outcome {
    const level = this.trail.pop()
    const isInCycle = this.cycleDepth !== NO_CYCLE
    // Marked and remembered, a difference in a graph is reported once, however many paths lead to it.
    const isInGraph = found.parts !== undefined && (isInCycle || this.memory?.hasSeenCycle === true)
    const outcome = isInGraph ? amended(found, { isInGraph }) : found
    // In a strict search, a mismatch may be due only to the choices made further up, so it is not remembered.
    const isSure = this.searchEnd === undefined || outcome.status === 'match'
    if (isSure && (isInCycle || isInGraph || this.steps - level.stepsBefore > WORTH_REMEMBERING)) {
      this.memory ??= new Memory()
      this.memory.keep(level, outcome, isThorough, isInCycle)
    }
    if (isInCycle && level.depth <= this.cycleDepth) this.cycleDepth = NO_CYCLE
    return outcome
  }

  /**
   * Runs a comparison that may fail without failing the whole, and then forgets what it assumed.
   *
   * At first it lets uneven cycles pass. A mismatch then holds whatever was chosen further up, and can be remembered, which
   * keeps graphs linear. Only a match that needed an uneven cycle is searched for again, strictly.
   */
  attempt(compare: () => Work): Work {
    const { hasUnevenCycle } = this
    const mark = this.memory?.mark ?? 0
    this.openAttempts++
    return andThen(compare(), (outcome) => {
      this.openAttempts--
      const isInDoubt = this.openAttempts === 0 && this.hasUnevenCycle && outcome.status !== 'mismatch'
      if (outcome.status !== 'match' || isInDoubt) this.memory?.retract(mark, isInDoubt ? 'mismatch' : outcome.status)
      if (outcome.status === 'mismatch' || isInDoubt) this.hasUnevenCycle = hasUnevenCycle
      return isInDoubt ? this.searchStrictly(compare) : outcome
    })
  }

  private *searchStrictly(compare: () => Work): Steps {
    this.searchEnd = this.steps + MAX_SEARCH_STEPS
    const outcome = yield this.attempt(compare)
    const hasGivenUp = outcome.status === 'invalid' && this.steps > this.searchEnd
    this.searchEnd = undefined
    return hasGivenUp ? UNSETTLED : outcome
  }

  /** Gives copies that have the pairs open which are open now. */
  bookmark(): () => Cycles {
    const { baseDepth, cycleDepth } = this
    const { top } = this.trail
    return () => new Cycles(baseDepth, top, cycleDepth)
  }
}
