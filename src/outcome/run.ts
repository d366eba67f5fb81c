import { assign } from '../runtime/intrinsics'
import { sharedAcrossCopies, sharedIfMade } from '../runtime/shared'
import type { Ledger } from './ledger'
import type { Outcome } from './outcome'
import type { Shared, Stay } from './stay'

/** The value of `Run.named` while a matcher only tries an item, as `contain` does with each item of a list. */
export const NOTHING_NAMED: unique symbol = Symbol.for('nimble-matchers.nothing-named')

/**
 * The state of one application of a matcher to a subject. Assertions that overlap in time each have their own.
 *
 * Other installed versions of this package share these objects, so a field must never be renamed.
 */
export class Run {
  /** The outermost run. When a matcher calls `evaluate`, that starts an inner run, whose `root` is not `this`. */
  readonly root: Run
  matcherDepth: number
  dataDepth: number
  /**
   * Set once the nesting limit is hit. All other branches then stop at once, instead of each running into the limit.
   */
  isTooDeep: boolean
  /**
   * Set while matchers run only to build a message, or to try what a test probably meant. A `captor` does not record
   * the values that it sees then.
   */
  isExplaining: boolean
  /**
   * The value being judged, if the test points at it directly: the subject, or a property listed in `haveProperties`.
   * It is `NOTHING_NAMED` for an item that is only being tried, as by `contain`.
   *
   * Likely mistakes are reported only for a named value. An item that does not fit a search is no mistake.
   */
  named: unknown
  /**
   * Holds what the matchers on the current value share. In `a.and(b)`, for example, `a` and `b` share the items read
   * from a stream. See stay.ts.
   */
  stay: Stay | undefined
  /** What the promise rejected with, during an assertion after `.rejects`. */
  rejection: { reason: unknown } | undefined
  /**
   * Records the results of `part()`, `mismatch()` and the like that the user's running function makes, to notice one
   * that it does not return. That function is a match function, a predicate or a prerequisite.
   */
  ledger: Ledger | undefined
  /** Whether the run has awaited anything. If so, its matchers are not run a second time to build a message. */
  hasWaited = false
  /** Set if the run is one poll of a wait such as `toEventually`. A poll stays synchronous for as long as it can. */
  isLook = false
  /** How many promises the run met and could not await, because the assertion is synchronous. */
  refusedPromises = 0
  /** Set if a synchronous assertion met an async matcher. This invalid outcome is then the verdict of the assertion. */
  unawaited: Outcome | undefined
  isCancelled = false
  private cleanUps: Set<() => void> | undefined

  /** A run that starts inside another inherits its depth, so that the nesting limit also holds across `evaluate`. */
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

  /** Registers a function to call if the run is cancelled. Returns a function that unregisters it. */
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

/** The run in progress. If there is none, it gives a throwaway run, so that callers need no special case. */
export const currentRun = (): Run => runs().current ?? new Run()

const runsIfAny = sharedIfMade<ReturnType<typeof runs>>('runs')

export const currentLedger = (): Ledger | undefined => runsIfAny()?.current?.ledger

/** Makes a run the current one, and returns the previous one. */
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

/** Runs an action whose only purpose is to build a message. Captors record nothing during it. */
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

/**
 * Makes the run for one of our matchers that is nested in one of the test runner's, such as `toEqual`. The runner's
 * matcher may be trying ours on each item of a list. So no value counts as one that the test points at directly (see
 * `Run.named`), and likely mistakes in the test are not reported.
 */
export const runForRunner = (subject: unknown): Run => assign(new Run(subject), { named: NOTHING_NAMED })

/**
 * Lets the other matchers on the same value reuse something, such as the items read from a stream in
 * `sendValues(…).and(complete())`. `hold` makes the shared thing, which is released when the outermost matcher on that
 * value ends. If the calling matcher is not combined with others, `hold` is not called.
 *
 * Call it before the first `await` of a `match` function.
 */
export function shareWithOthers(hold: () => Shared): void {
  const run = currentRun()
  const { stay } = run
  if (!stay || stay.shared || run.matcherDepth === stay.matcherDepth + 1) return
  const shared = hold()
  stay.shared = shared
  run.onCancel(() => shared.release())
}

/** What an earlier matcher on the same value has given to `shareWithOthers`. */
export const sharedByOthers = (): Shared | undefined => currentRun().stay?.shared
