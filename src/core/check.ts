import type { PlainParts, Position } from '../compare/rules'
import { MAX_DEPTH, TOO_DEEP } from '../outcome/limits'
import { amended, type Claim, MATCH, type Outcome, overLimit, reasonOf, threw, within } from '../outcome/outcome'
import { awaiting, finishInTime } from '../outcome/pauses'
import { currentRun, during, NOTHING_NAMED, Run, switchTo } from '../outcome/run'
import type { Shared, Stay } from '../outcome/stay'
import { andThen, finish, isDone, type Steps, type Work } from '../outcome/work'
import { nestedText } from '../print/print'
import { roomFor } from '../print/room'
import { clip } from '../print/strings'

/** A matcher as the engine sees it. Plain expected values and predicates are turned into checks too. */
export interface Check extends Claim {
  /** This may throw. Apply a nested matcher with `judge`, which calls this and catches what it throws. */
  test(actual: unknown): Work
  /** How the matcher prints, in a runner's diff or a snapshot. */
  label(): string
  /** Set if the user gave a plain value and not a matcher. It holds that value. */
  readonly literal?: { readonly value: unknown }
  /** Set for the check of `optional(…)`. */
  readonly isOptional?: boolean
  /** For a description given to `conformTo`: the same check, in which a member that is not listed is a mismatch. */
  exact?(): Check
  /**
   * Set on the check of a protocol that lists no members, and so rightly has no `exact`. Without this flag, a
   * protocol's check that lacks `exact` is taken to come from an older release.
   */
  readonly listsNoMembers?: boolean
  plainParts?(): PlainParts | undefined
  /**
   * Whether it holds a callback without parameters, as in `() => isReady`. Such a callback looks at something other
   * than the subject.
   */
  ignoresSubject?(): boolean
}

/**
 * Matchers nested up to this deep call each other directly. Deeper ones yield first, so that the call stack stays
 * small.
 */
const NESTED_BY_CALLS = 8

/** A stack overflow with more matchers nested than this is blamed on the nesting, and not on the user's own code. */
const DEEPLY_NESTED = 50

/** If the error is a stack overflow from a recursive matcher, this gives the same outcome as the nesting limit does. */
export function overflowOf(thrown: unknown): Outcome | undefined {
  const run = currentRun()
  const isOverflow =
    run.matcherDepth > DEEPLY_NESTED && /call stack|too much recursion/.test((thrown as Error)?.message)
  if (isOverflow) run.isTooDeep = true
  return isOverflow ? overLimit(TOO_DEEP) : undefined
}

const ANYWHERE: Position = {}

/**
 * One matcher being applied to one value. The constructor updates `run`, the state that a matcher shares with all the
 * matchers nested in it, and `end` restores that state.
 */
class Judgement implements Stay {
  readonly matcherDepth: number
  shared: Shared | undefined
  private readonly outerStay: Stay | undefined
  private readonly dataDepth: number
  private readonly named: unknown

  constructor(
    private readonly run: Run,
    private readonly check: Check,
    readonly actual: unknown,
    { dataDepth, isNamedMember }: Position = ANYWHERE,
  ) {
    this.matcherDepth = run.matcherDepth++
    this.dataDepth = run.dataDepth
    run.dataDepth = dataDepth ?? run.dataDepth
    this.named = run.named
    run.named = isNamedMember || actual === run.named ? actual : NOTHING_NAMED
    this.outerStay = run.stay
    if (!run.stay || run.stay.actual !== actual) run.stay = this
    if (this.matcherDepth > MAX_DEPTH) run.isTooDeep = true
  }

  start(): Work {
    try {
      return this.run.isTooDeep ? overLimit(TOO_DEEP) : this.check.test(this.actual)
    } catch (thrown) {
      return overflowOf(thrown) ?? threw(thrown)
    }
  }

  end(outcome: Outcome): Outcome {
    this.run.matcherDepth = this.matcherDepth
    this.run.dataDepth = this.dataDepth
    this.run.named = this.named
    this.run.stay = this.outerStay
    if (outcome.status === 'match') return outcome
    return amended(outcome.claim ? within(outcome, []) : outcome, { claim: this.check, actual: this.actual })
  }

  *endAfter(work?: Work): Steps {
    const outcome = yield work ?? this.start()
    // Release what the matchers on this value shared, such as a stream. Only async matchers share, and they always end
    // here.
    if (this.shared) yield awaiting(Promise.resolve(this.shared.release()), () => MATCH, MATCH)
    return this.end(outcome)
  }
}

/** Applies a check to a value. Every nested matcher is applied through this function. Never throws. */
export function judge(check: Check, actual: unknown, position?: Position): Work {
  const run = currentRun()
  const judgement = new Judgement(run, check, actual, position)
  if (run.matcherDepth > NESTED_BY_CALLS) return judgement.endAfter()
  const work = judgement.start()
  return isDone(work) ? judgement.end(work) : judgement.endAfter(work)
}

/**
 * Makes the verdict invalid if a synchronous assertion met an async matcher, even if another branch of an `or` matched.
 */
function orAsyncRefusal(run: Run, work: Work): Work {
  return andThen(work, (outcome) => (run.unawaited && outcome.status !== 'invalid' ? run.unawaited : outcome))
}

function conclude(run: Run, judgement: Judgement, work: Work, outer: Run | undefined): Outcome {
  const outcome = judgement.end(finish(orAsyncRefusal(run, work)))
  switchTo(outer)
  if (outer && run.isTooDeep) outer.isTooDeep = true
  return outcome
}

/** Applies a check synchronously, and returns its outcome. Never throws. */
export function verdictOn(check: Check, actual: unknown, run = new Run(actual)): Outcome {
  const judgement = new Judgement(run, check, actual)
  const outer = switchTo(run)
  // A recursive matcher passes through here at every level. So call the check directly, to save a stack frame per
  // level.
  try {
    return conclude(run, judgement, run.isTooDeep ? overLimit(TOO_DEEP) : check.test(actual), outer)
  } catch (thrown) {
    switchTo(outer)
    return conclude(
      run,
      judgement,
      during(run, () => overflowOf(thrown) ?? threw(thrown)),
      outer,
    )
  }
}

/**
 * Throws if the run met an async matcher. It is for callers such as `asymmetricMatch` and `evaluate`, whose answer of
 * "no match" could let a negated test pass.
 */
export function throwIfAsyncWasRefused({ unawaited }: Run, form: string, callee?: CallableFunction): void {
  if (!unawaited) return
  const error = new TypeError(`${form} has to answer at once: ${reasonOf(unawaited)}`)
  if (callee) Error.captureStackTrace?.(error, callee)
  throw error
}

/**
 * Applies a check, and awaits its async matchers and any promises from callbacks. With nothing to await, it returns the
 * outcome without a promise.
 */
export function verdictInTime(check: Check, actual: unknown, run: Run): Outcome | Promise<Outcome> {
  return finishInTime(run, () => {
    const judgement = new Judgement(run, check, actual)
    return judgement.endAfter(orAsyncRefusal(run, judgement.start()))
  })
}

export function labelOf(check: Check): string {
  return clip(
    nestedText(() => check.label()),
    roomFor('sentence', 500),
  )
}
