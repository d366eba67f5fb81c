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

/** The working inside of a matcher. Every expected value and condition becomes one. */
export interface Check extends Claim {
  /** May throw; `judge` is the way to call it. */
  test(actual: unknown): Work
  /** How the matcher prints, in a runner's diff or a snapshot. */
  label(): string
  /** The plain value that it was made from, if it was given as no matcher. */
  readonly literal?: { readonly value: unknown }
  /** It is the check of `optional(…)`. */
  readonly isOptional?: boolean
  /** For a description given to `conformTo`: the same check, in which a member that is not listed is a mismatch. */
  exact?(): Check
  plainParts?(): PlainParts | undefined
  /** Whether it rests on a callback that takes no parameter, and so looks at something else than its subject. */
  ignoresSubject?(): boolean
}

/** Matchers nested deeper than this start from the bottom of the call stack. */
const NESTED_BY_CALLS = 8

/** From this depth of matchers on, a full call stack is put down to their nesting and not to the user's own code. */
const DEEPLY_NESTED = 50

/** The limit on nesting, if a recursive matcher has filled the call stack before it got that far. */
export function overflowOf(thrown: unknown): Outcome | undefined {
  const run = currentRun()
  const isOverflow =
    run.matcherDepth > DEEPLY_NESTED && /call stack|too much recursion/.test((thrown as Error)?.message)
  if (isOverflow) run.isTooDeep = true
  return isOverflow ? overLimit(TOO_DEEP) : undefined
}

const ANYWHERE: Position = {}

/** One application of a matcher, from its start until its outcome is known. */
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
    // Only a matcher that takes time shares anything, so every such judgement ends here.
    if (this.shared) yield awaiting(Promise.resolve(this.shared.release()), () => MATCH, MATCH)
    return this.end(outcome)
  }
}

/** The one way in which a matcher is nested in another. Never throws. */
export function judge(check: Check, actual: unknown, position?: Position): Work {
  const run = currentRun()
  const judgement = new Judgement(run, check, actual, position)
  if (run.matcherDepth > NESTED_BY_CALLS) return judgement.endAfter()
  const work = judgement.start()
  return isDone(work) ? judgement.end(work) : judgement.endAfter(work)
}

/** One alternative that matches does not make up for another that could not be waited for. */
function orUnawaited(run: Run, work: Work): Work {
  return andThen(work, (outcome) => (run.unawaited && outcome.status !== 'invalid' ? run.unawaited : outcome))
}

function conclude(run: Run, judgement: Judgement, work: Work, outer: Run | undefined): Outcome {
  const outcome = judgement.end(finish(orUnawaited(run, work)))
  switchTo(outer)
  if (outer && run.isTooDeep) outer.isTooDeep = true
  return outcome
}

/** Applies a matcher to the end, for a caller that cannot wait. Never throws. */
export function verdictOn(check: Check, actual: unknown, run = new Run(actual)): Outcome {
  const judgement = new Judgement(run, check, actual)
  const outer = switchTo(run)
  // A recursive matcher comes through here at every level, so the check is called with no helper in between.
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

/** For a form in which "no match" would pass under `.not`: throws if its run met a matcher that takes time. */
export function throwIfUnawaited({ unawaited }: Run, form: string, callee?: CallableFunction): void {
  if (!unawaited) return
  const error = new TypeError(`${form} has to answer at once: ${reasonOf(unawaited)}`)
  if (callee) Error.captureStackTrace?.(error, callee)
  throw error
}

/** Applies a matcher to the end, and awaits whatever takes time. With nothing to await it gives no promise. */
export function verdictInTime(check: Check, actual: unknown, run: Run): Outcome | Promise<Outcome> {
  return finishInTime(run, () => {
    const judgement = new Judgement(run, check, actual)
    return judgement.endAfter(orUnawaited(run, judgement.start()))
  })
}

export function labelOf(check: Check): string {
  return clip(
    nestedText(() => check.label()),
    roomFor('sentence', 500),
  )
}
