import type { PlainParts } from '../compare/rules'
import { MAX_DEPTH, TOO_DEEP } from '../outcome/limits'
import { amended, type Claim, type Outcome, overLimit, threw, within } from '../outcome/outcome'
import { finish, isDone, type Steps, type Work } from '../outcome/work'
import { nestedText } from '../print/print'
import { clip } from '../print/strings'
import { sharedAcrossCopies } from '../runtime/shared'

/** The working inside of a matcher. Every expected value and condition becomes one. */
export interface Check extends Claim {
  /** May throw; `judge` is the way to call it. */
  test(actual: unknown): Work
  /** How the matcher prints, in a runner's diff or a snapshot. */
  label(): string
  /** The plain value that it was made from, if it was given as no matcher. */
  readonly literal?: { readonly value: unknown }
  plainParts?(): PlainParts | undefined
}

/** Where the judging under way has got to. */
export const progress = sharedAcrossCopies('progress', () => ({
  matcherDepth: 0,
  dataDepth: 0,
  /** Counts the assertions, so that what was learnt of an expected value is not trusted in the next. */
  assertion: 0,
  /** Set at the nesting limit, so that a branching recursion unwinds instead of trying every branch. */
  isTooDeep: false,
  /** The reason of the promise, while an assertion after `.rejects` is judged. */
  rejection: undefined as { reason: unknown } | undefined,
}))

/** Matchers nested deeper than this start from the bottom of the call stack. */
const NESTED_BY_CALLS = 8

/** One application of a matcher, from its start until its outcome is known. */
class Judgement {
  private readonly matcherDepth: number
  private readonly dataDepth: number

  constructor(
    private readonly check: Check,
    private readonly actual: unknown,
    dataDepth?: number,
  ) {
    const state = progress()
    this.matcherDepth = state.matcherDepth++
    if (this.matcherDepth === 0) state.assertion++
    this.dataDepth = state.dataDepth
    state.dataDepth = dataDepth ?? state.dataDepth
    if (this.matcherDepth > MAX_DEPTH) state.isTooDeep = true
  }

  start(): Work {
    try {
      return progress().isTooDeep ? overLimit(TOO_DEEP) : this.check.test(this.actual)
    } catch (thrown) {
      return threw(thrown)
    }
  }

  end(outcome: Outcome): Outcome {
    const state = progress()
    state.matcherDepth = this.matcherDepth
    state.dataDepth = this.dataDepth
    if (this.matcherDepth === 0) state.isTooDeep = false
    if (outcome.status === 'match') return outcome
    return amended(outcome.claim ? within(outcome, []) : outcome, { claim: this.check, actual: this.actual })
  }

  *endAfter(work?: Work): Steps {
    return this.end(yield work ?? this.start())
  }
}

/** The one way in which a matcher is nested in another, `dataDepth` levels into the subject. Never throws. */
export function judge(check: Check, actual: unknown, dataDepth?: number): Work {
  const judgement = new Judgement(check, actual, dataDepth)
  if (progress().matcherDepth > NESTED_BY_CALLS) return judgement.endAfter()
  const work = judgement.start()
  return isDone(work) ? judgement.end(work) : judgement.endAfter(work)
}

/** Applies a matcher to the end, for a caller that cannot wait. Never throws. */
export function verdictOn(check: Check, actual: unknown): Outcome {
  const judgement = new Judgement(check, actual)
  const work = judgement.start()
  return judgement.end(isDone(work) ? work : finish(work))
}

export function labelOf(check: Check): string {
  return clip(
    nestedText(() => check.label()),
    500,
  )
}
