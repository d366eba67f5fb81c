import { descend } from '../compare/stack'
import { MAX_DEPTH, TOO_DEEP } from '../outcome/limits'
import { type Claim, type Outcome, overLimit, threw, within } from '../outcome/outcome'
import { nestedText } from '../print/print'
import { clip } from '../print/strings'
import { sharedAcrossCopies } from '../values/shared'

/** The working inside of a matcher. Every expected value and condition becomes one. */
export interface Check extends Claim {
  /** May throw; `judge` is the way to call it. */
  test(actual: unknown): Outcome
  /** How the matcher prints, in a runner's diff or a snapshot. */
  label(): string
}

/** Where the judging under way has got to. */
export const progress = sharedAcrossCopies('progress', () => ({
  matcherDepth: 0,
  dataDepth: 0,
  /** Set at the nesting limit, so that a branching recursion unwinds instead of trying every branch. */
  isTooDeep: false,
  /** The reason of the promise, while an assertion after `.rejects` is judged. */
  rejection: undefined as { reason: unknown } | undefined,
}))

/** The one way in which a matcher is applied, alone or nested. Never throws. */
export function judge(check: Check, actual: unknown): Outcome {
  const state = progress()
  const { matcherDepth, dataDepth } = state
  if (matcherDepth > MAX_DEPTH) state.isTooDeep = true
  let outcome: Outcome
  try {
    outcome = descend(() => {
      if (state.isTooDeep) return overLimit(TOO_DEEP)
      state.matcherDepth = matcherDepth + 1
      state.dataDepth = dataDepth
      try {
        return check.test(actual)
      } catch (thrown) {
        return threw(thrown)
      }
    })
  } finally {
    state.matcherDepth = matcherDepth
    state.dataDepth = dataDepth
    if (matcherDepth === 0) state.isTooDeep = false
  }
  return outcome.status === 'match' ? outcome : attribute(outcome, check, actual)
}

function attribute(outcome: Outcome, claim: Claim, actual: unknown): Outcome {
  const { status, reason, summary, facts, context, parts, count, limit } = outcome.claim ? within(outcome, []) : outcome
  return { status, reason, summary, facts, context, parts, count, limit, claim, actual }
}

export function labelOf(check: Check): string {
  return clip(
    nestedText(() => check.label()),
    500,
  )
}
