import { assign } from '../runtime/intrinsics'
import { sharedAcrossCopies, sharedIfMade } from '../runtime/shared'
import type { Ledger } from './ledger'
import type { Outcome } from './outcome'
import type { Shared, Stay } from './stay'

/** As `Run.named`, while the value in hand is only being tried. */
export const NOTHING_NAMED: unique symbol = Symbol.for('nimble-matchers.nothing-named')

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
  /**
   * The value in hand, if it is the assertion's subject or a member that a pattern names. An item that a search, a count
   * or a pairing only tries is not.
   */
  named: unknown
  /** The stay on the value in hand. */
  stay: Stay | undefined
  /** The reason of the promise, while an assertion after `.rejects` is judged. */
  rejection: { reason: unknown } | undefined
  /** Records the answers that the running match function, predicate or prerequisite makes. */
  ledger: Ledger | undefined
  /** Whether it has awaited anything. Its matchers are then not asked again to word a failure. */
  hasWaited = false
  /** It is one look of a wait, which stays synchronous unless something has to be awaited. */
  isLook = false
  /** How many promises it could not wait for. */
  refusedPromises = 0
  /** The refusal of a matcher that takes time, if it met one and could not wait. That is then its verdict. */
  unawaited: Outcome | undefined
  isCancelled = false
  private cleanUps: Set<() => void> | undefined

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
    this.named = outer ? outer.named : subject
    this.rejection = outer?.rejection
  }

  /** Arranges a clean-up in case the run is cancelled, and gives what calls that off. */
  onCancel(cleanUp: () => void): () => void {
    this.cleanUps ??= new Set()
    this.cleanUps.add(cleanUp)
    return () => this.cleanUps?.delete(cleanUp)
  }

  cancel(): void {
    this.isCancelled = true
    for (const cleanUp of this.cleanUps ?? []) cleanUp()
    this.cleanUps = undefined
  }
}

const runs = sharedAcrossCopies('runs', () => ({ current: undefined as Run | undefined }))

/** The run under way. Outside any it is a new one, which nothing else sees. */
export const currentRun = (): Run => runs().current ?? new Run()

const runsIfAny = sharedIfMade<ReturnType<typeof runs>>('runs')

export const currentLedger = (): Ledger | undefined => runsIfAny()?.current?.ledger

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
  run.named = NOTHING_NAMED
  return during(run, action)
}

/** Whether a value is the subject of an assertion after `.rejects`. */
export function isRejectionReason(value: unknown): boolean {
  const { rejection } = currentRun()
  return rejection !== undefined && Object.is(value, rejection.reason)
}

export const isNamed = (value: unknown): boolean => value === currentRun().named

/** A run for the runner's own matchers, which may be trying each item of a list. */
export const runForRunner = (subject: unknown): Run => assign(new Run(subject), { named: NOTHING_NAMED })

/**
 * Keeps something for the other matchers on the value in hand, and releases it when the last has done. With no others it
 * keeps nothing. Call it before the first `await` of a `match`.
 */
export function shareWithOthers(hold: () => Shared): void {
  const run = currentRun()
  const { stay } = run
  if (!stay || stay.shared || run.matcherDepth === stay.matcherDepth + 1) return
  const shared = hold()
  stay.shared = shared
  run.onCancel(() => shared.release())
}

/** What an earlier matcher on the value in hand has kept. */
export const sharedByOthers = (): Shared | undefined => currentRun().stay?.shared
