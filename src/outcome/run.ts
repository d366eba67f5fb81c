import { sharedAcrossCopies } from '../runtime/shared'
import type { Ledger } from './ledger'

/** The state of one application of a matcher. Assertions that run at the same time each have their own. */
export class Run {
  /** The run of the whole assertion, of which an `evaluate` inside a matcher is a part. */
  readonly root: Run
  matcherDepth: number
  dataDepth: number
  /** Set at the nesting limit, so that a branching recursion unwinds instead of trying every branch. */
  isTooDeep: boolean
  /** It only serves a message, so a captor takes no note of it. */
  isExplaining: boolean
  /** The reason of the promise, while an assertion after `.rejects` is judged. */
  rejection: { reason: unknown } | undefined
  /** That of the user's function that is running, if one is. */
  ledger: Ledger | undefined

  /** A run that starts inside another goes on counting levels from there. */
  constructor(
    readonly subject?: unknown,
    outer: Run | undefined = runs().current,
  ) {
    this.root = outer?.root ?? this
    this.matcherDepth = outer?.matcherDepth ?? 0
    this.dataDepth = outer?.dataDepth ?? 0
    this.isTooDeep = outer?.isTooDeep ?? false
    this.isExplaining = outer?.isExplaining ?? false
    this.rejection = outer?.rejection
  }
}

const runs = sharedAcrossCopies('runs', () => ({ current: undefined as Run | undefined }))

/** The run under way. Outside any it is a new one, which nothing else sees. */
export const currentRun = (): Run => runs().current ?? new Run()

export const currentLedger = (): Ledger | undefined => runs().current?.ledger

/** Makes a run the current one, and gives the one that was. */
export function switchTo(run: Run | undefined): Run | undefined {
  const state = runs()
  const outer = state.current
  state.current = run
  return outer
}

export function during<Result>(run: Run, action: () => Result): Result {
  const outer = switchTo(run)
  try {
    return action()
  } finally {
    switchTo(outer)
  }
}

/** Runs what only serves a message. */
export function explaining<Result>(action: () => Result): Result {
  const run = new Run()
  run.isExplaining = true
  return during(run, action)
}
