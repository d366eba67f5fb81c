// Keeps a comparison from looping for ever on data with cycles, and from repeating work on shared objects.
//
// The idea: a pair of objects is "open" while it is being compared. If an open pair comes up again inside itself, we
// assume that it matches. The rest of the comparison then proves or disproves that.
//
// A cycle must close at the same point on both sides. If the subject points back to a parent where the expected value
// goes on to a new object, the cycle is "uneven", and that is a mismatch.
//
// What must stay true:
// - Every `enter` is followed by one `leave`, innermost first.
// - A cached match that relied on an assumption is dropped if that assumption turns out false.
// - A mismatch is cached only if it holds no matter which items were paired with which in the Sets or unordered lists
//   further up.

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

/**
 * The outcome of a pair is cached if comparing it took more steps than this. A cheaper pair is simply compared again.
 */
const WORTH_REMEMBERING = 32
/**
 * The depth limit for data with cycles, such as a doubly linked list. It is high, as such data is long and not truly
 * nested. Past it, we assume that getters make new objects for ever.
 */
const MAX_GRAPH_DEPTH = 1_000_000
/**
 * The most steps that `searchStrictly` may take. It is the second pass of `attempt`, which repeats a comparison to
 * check that the cycles close at the same points on both sides. Past this many steps the verdict is invalid.
 */
const MAX_SEARCH_STEPS = 500_000
const NO_CYCLE = Number.POSITIVE_INFINITY

const UNSETTLED = invalid('the two are alike at every point, but too regular to tell whether their cycles close alike')

/** Tracks the pairs of objects that are open, and caches the outcomes of those that are finished. */
export class Cycles {
  private readonly trail: Trail
  private memory?: Memory
  private steps = 0
  private openAttempts = 0
  private hasUnevenCycle = false
  /** The step count at which `searchStrictly`, the second pass of `attempt`, gives up. Undefined outside that pass. */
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

  /** The depth to check against the nesting limit. Levels inside a cycle are not counted. */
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

  /** The outcome of a pair, if it is known without comparing: the pair is open, is cached, or lies too deep. */
  recall(actual: object, expected: object, place: Place, isThorough: boolean): Outcome | undefined {
    const open = this.trail.find(actual, expected, place)
    if (open) this.cycleDepth = min(this.cycleDepth, open.depth)
    if (open && isPair(open, actual, expected, place)) return MATCH
    // A cycle is uneven if only one side points back to a parent here. A partial pattern such as
    // `{ next: { next: {} } }` may rightly follow the subject's cycle for a few turns. So only a comparison that is not
    // partial checks for uneven cycles.
    if (open && !place.isPartial && (open.actual !== actual || open.expected !== expected)) {
      if (this.openAttempts === 0 || this.searchEnd !== undefined) return unevenCycle(open.actual === actual)
      this.hasUnevenCycle = true
    }
    const known = this.memory?.recall(actual, expected, place, isThorough)
    if (known) return known
    if (this.searchEnd !== undefined && this.steps > this.searchEnd) return UNSETTLED
    // At the depth limit, look ahead for a cycle. A ring of more than 1,000 objects has not closed yet, and is not too
    // deep.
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
    // In data with cycles many paths lead to one difference. This mark lets the message list it only once.
    const isInGraph = found.parts !== undefined && (isInCycle || this.memory?.hasSeenCycle === true)
    const outcome = isInGraph ? amended(found, { isInGraph }) : found
    // `searchEnd` is set while `attempt` repeats a comparison, this time counting it as a mismatch if a cycle closes at
    // different points on the two sides. Where a cycle closes depends on which items were paired with which in the Sets
    // or unordered lists further up. The same two objects might match under another pairing, so a mismatch found during
    // that repeat is not cached.
    const isSure = this.searchEnd === undefined || outcome.status === 'match'
    if (isSure && (isInCycle || isInGraph || this.steps - level.stepsBefore > WORTH_REMEMBERING)) {
      this.memory ??= new Memory()
      this.memory.keep(level, outcome, isThorough, isInCycle)
    }
    if (isInCycle && level.depth <= this.cycleDepth) this.cycleDepth = NO_CYCLE
    return outcome
  }

  /**
   * Compares a pair that is allowed to differ, as when searching a Set for an item's partner: the item on the other
   * side that it matches.
   *
   * The problem: a cycle is "uneven" if it closes at different points on the two sides. Whether it does depends on the
   * partners that were chosen in the Sets further up. If every mismatch could depend on that choice, no mismatch could
   * be cached, and a graph of Sets would take exponential time.
   *
   * So there are up to two passes:
   * 1. The first pass lets uneven cycles through, and only notes them. A mismatch found this way is final, and is
   *    cached.
   * 2. If the outermost attempt did not fail and met an uneven cycle, `searchStrictly` repeats it with uneven cycles as
   *    mismatches. That pass caches no mismatch, so its steps are limited.
   *
   * A pass may cache matches on the assumption that a pair which is still being compared will match. When the pass
   * fails, those matches are dropped.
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

  /**
   * Saves the pairs that are being compared right now. Returns a function that makes a new `Cycles`, which starts
   * inside those same pairs.
   */
  bookmark(): () => Cycles {
    const { baseDepth, cycleDepth } = this
    const { top } = this.trail
    return () => new Cycles(baseDepth, top, cycleDepth)
  }
}
