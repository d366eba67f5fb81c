import { MAX_DEPTH, TOO_DEEP } from '../outcome/limits'
import { differing, MATCH, MISMATCH, type Outcome, overLimit, threw } from '../outcome/outcome'
import { currentRun, explaining } from '../outcome/run'
import { invalid } from '../outcome/verdict'
import { andThen, finish, isDone, type Steps, type Work } from '../outcome/work'
import type { Budget } from '../print/align'
import { min, sameValue } from '../runtime/intrinsics'
import { hasIdentity, isObject, isPlainObject, type Members } from '../values/guards'
import { Sieve } from './candidates/filters'
import { compareContents } from './contents/contents'
import type { Freshness } from './contents/endless-getters'
import { comparePattern } from './contents/records'
import { Memory } from './cycles/memory'
import { isPair, type Level, Trail } from './cycles/trail'
import { type Place, WHOLE } from './place'
import type { Rules } from './rules'
import { bentCycle, rejectedByTester } from './unequal'

/** This many levels are compared by plain calls, which are quick. Then the call stack is unwound. */
const LEVELS_PER_CALL = 16
/** A pair is remembered once it costs this many steps. */
const WORTH_REMEMBERING = 32
/** A path through a graph is long without being nested. This only stops getters that make objects for ever. */
const MAX_GRAPH_DEPTH = 1_000_000
/** Steps for work that cannot be linear: see `attempt` and `bookmark`. */
const SEARCH_BUDGET = 500_000
const EXPLAINING_BUDGET = 10_000
const NO_CYCLE = Number.POSITIVE_INFINITY

const UNSETTLED = invalid('the two are alike at every point, but too regular to tell whether their cycles close alike')

/** Failed comparisons for aligning all the lists of one walk: enough for about a hundred scattered edits. */
const ALIGNING_BUDGET = 10_000

/** Compares a pair from a place in the data that the walk has left. */
export type Resume = (actual: unknown, expected: unknown, place: Place, isThorough?: boolean) => Outcome

/** One walk over two values. This file finds the pairs to enter, and contents.ts says what is compared in one. */
export class Walk {
  private readonly trail: Trail
  private memory?: Memory
  private steps = 0
  /** The depth of the outermost open pair that a cycle has led back to. */
  private cycleDepth = NO_CYCLE
  private openAttempts = 0
  private hasBentCycle = false
  /** While an attempt is repeated with no bent cycles: the step at which to give up. */
  private searchEnd: number | undefined
  /** Shared with the walks that resume this one. */
  private shared: { sieve?: Sieve; stepsExplained: number; misses: number } = {
    stepsExplained: 0,
    misses: ALIGNING_BUDGET,
  }
  /** Which getters are followed. */
  freshness?: Freshness

  constructor(
    readonly rules: Rules,
    /** Whether to find every difference, or to stop at the first mismatch. */
    public isThorough: boolean,
    /** How many levels of data lie above this walk. */
    private readonly baseDepth: number,
    start?: Level,
  ) {
    this.trail = new Trail(start)
  }

  /** One for the whole walk, so that nested Sets are not hashed again at every level. */
  get sieve(): Sieve {
    this.shared.sieve ??= new Sieve(this.rules)
    return this.shared.sieve
  }

  get alignmentBudget(): Budget {
    return this.shared
  }

  /** Never throws. */
  compare(actual: unknown, expected: unknown, place: Place = WHOLE): Work {
    const { nesting, askTesters } = this.rules
    if (place.isIgnored) return MATCH
    try {
      if (hasIdentity(expected) && nesting.isMatcher(expected, place)) {
        return nesting.apply(actual, expected, this.baseDepth + min(this.depth, this.cycleDepth))
      }
      const isPattern = place.isPartial && isPlainObject(expected)
      const answer = isPattern ? undefined : askTesters?.(actual, expected)
      if (answer !== undefined) return answer ? MATCH : rejectedByTester(actual, expected)
      if (sameValue(actual, expected)) return MATCH
      if (typeof expected === 'number' && typeof actual === 'number' && place.leeway)
        return place.leeway.judge(actual, expected)
      if (!isObject(expected) || !(isPattern ? hasIdentity(actual) : isObject(actual))) {
        return this.isThorough ? differing(actual, expected) : MISMATCH
      }
      const known = this.recall(actual as Members, expected, place)
      if (known) return known
      return this.depth % LEVELS_PER_CALL === LEVELS_PER_CALL - 1
        ? this.enterLater(actual as Members, expected, place, isPattern)
        : this.enter(actual as Members, expected, place, isPattern)
    } catch (thrown) {
      return threw(thrown)
    }
  }

  private get depth(): number {
    return this.trail.top?.depth ?? 0
  }

  /** The outcome of a pair that need not be entered: it closes a cycle, was compared before, or lies too deep. */
  private recall(actual: object, expected: object, place: Place): Outcome | undefined {
    const open = this.trail.find(actual, expected, place)
    if (open) this.cycleDepth = min(this.cycleDepth, open.depth)
    if (open && isPair(open, actual, expected, place)) return MATCH
    // A pattern may follow a cycle for a few turns; equal values must close theirs at the same place.
    if (open && !place.isPartial && (open.actual !== actual || open.expected !== expected)) {
      if (this.openAttempts === 0 || this.searchEnd !== undefined) return bentCycle(open.actual === actual)
      this.hasBentCycle = true
    }
    const known = this.memory?.recall(actual, expected, place, this.isThorough)
    if (known) return known
    if (this.searchEnd !== undefined && this.steps > this.searchEnd) return UNSETTLED
    const limit = this.cycleDepth === NO_CYCLE ? MAX_DEPTH : MAX_GRAPH_DEPTH
    return this.baseDepth + this.depth >= limit ? overLimit(TOO_DEEP) : undefined
  }

  private *enterLater(actual: Members, expected: Members, place: Place, isPattern: boolean): Steps {
    return yield this.enter(actual, expected, place, isPattern)
  }

  private enter(actual: Members, expected: Members, place: Place, isPattern: boolean): Work {
    this.trail.push({
      actual,
      expected,
      place,
      parent: this.trail.top,
      depth: this.depth + 1,
      stepsBefore: this.steps++,
    })
    let work: Work
    try {
      work = isPattern ? comparePattern(this, actual, expected) : compareContents(this, actual, expected, place)
    } catch (thrown) {
      work = threw(thrown)
    }
    return isDone(work) ? this.leave(work) : this.leaveLater(work)
  }

  private *leaveLater(work: Work): Steps {
    return this.leave(yield work)
  }

  private leave(outcome: Outcome): Outcome {
    const level = this.trail.pop()
    const isInCycle = this.cycleDepth !== NO_CYCLE
    // In a search, a mismatch may be due to how the open pairs were chosen.
    const isSure = this.searchEnd === undefined || outcome.status === 'match'
    if (isSure && (isInCycle || this.steps - level.stepsBefore > WORTH_REMEMBERING)) {
      this.memory ??= new Memory()
      this.memory.keep(level, outcome, this.isThorough, isInCycle)
    }
    if (isInCycle && level.depth <= this.cycleDepth) this.cycleDepth = NO_CYCLE
    return outcome
  }

  /** Makes a long list count towards being remembered, though it holds no objects. */
  noteLength(length: number): void {
    this.steps += length >> 3
  }

  /**
   * Compares a pair that is only one of several choices, so that its failure leaves nothing assumed.
   *
   * At first a cycle may bend: close on one side only. A mismatch then holds whatever else was chosen and can be
   * remembered, which keeps graphs linear. Only a match that needed a bent cycle is searched for again without any.
   */
  attempt(actual: unknown, expected: unknown, place: Place = WHOLE, isThorough = false): Work {
    if (!hasIdentity(expected) && !isThorough && !this.rules.askTesters && place === WHOLE)
      return sameValue(actual, expected) ? MATCH : MISMATCH
    const { isThorough: wasThorough, hasBentCycle } = this
    const mark = this.memory?.mark ?? 0
    this.isThorough = isThorough
    this.openAttempts++
    const work = this.compare(actual, expected, place)
    return andThen(work, (outcome) => {
      this.isThorough = wasThorough
      this.openAttempts--
      const isInDoubt = this.openAttempts === 0 && this.hasBentCycle && outcome.status !== 'mismatch'
      if (outcome.status !== 'match' || isInDoubt) this.memory?.retract(mark, isInDoubt ? 'mismatch' : outcome.status)
      if (outcome.status === 'mismatch' || isInDoubt) this.hasBentCycle = hasBentCycle
      return isInDoubt ? this.search(actual, expected, place, isThorough) : outcome
    })
  }

  private *search(actual: unknown, expected: unknown, place: Place, isThorough: boolean): Steps {
    this.searchEnd = this.steps + SEARCH_BUDGET
    const outcome = yield this.attempt(actual, expected, place, isThorough)
    const hasGivenUp = outcome.status === 'invalid' && this.steps > this.searchEnd
    this.searchEnd = undefined
    return hasGivenUp ? UNSETTLED : outcome
  }

  /** Compares pairs from this place in the data after the walk has moved on, for a message. Gives up in a large graph. */
  bookmark(): Resume {
    const { rules, baseDepth, shared, cycleDepth } = this
    const start = this.trail.top
    const run = currentRun()
    return (actual, expected, place, isThorough = true) => {
      if (run.hasWaited) return MISMATCH
      if (!hasIdentity(expected) && !isThorough) return explaining(() => finish(this.attempt(actual, expected, place)))
      if (shared.stepsExplained > EXPLAINING_BUDGET) return MISMATCH
      const walk = new Walk(rules, isThorough, baseDepth, start)
      walk.shared = shared
      walk.cycleDepth = cycleDepth
      const outcome = explaining(() => finish(walk.compare(actual, expected, place)))
      if (walk.memory?.hasSeenCycle) shared.stepsExplained += walk.steps + walk.depth
      return outcome
    }
  }
}
