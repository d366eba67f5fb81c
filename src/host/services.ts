// The types of what a runner does for the rest of the package. Other releases read them, so add only optional fields.

/** A function given to `expect.addEqualityTesters`. */
export type Tester = (
  this: { equals(actual: unknown, expected: unknown, testers?: readonly Tester[]): boolean },
  actual: unknown,
  expected: unknown,
  testers: readonly Tester[],
) => boolean | undefined

/** What `expect.toName(…)` returns, for a method that was added with `expect.extend`. We call it an asymmetric form. */
export interface ExtendedForm {
  readonly sample: readonly unknown[]
  readonly inverse?: boolean
  getMatcherContext?(): object
}

/** Calls the method behind an asymmetric form, to get what the form drops: the text of the failure, or a promise. */
export type AskMethod = (name: string, form: ExtendedForm, actual: unknown) => string | PromiseLike<unknown> | undefined

/** A runner's asymmetric matchers that have no `asymmetricMatch`, so that only the runner's `equals` can apply them. */
export interface OpaqueMatchers {
  is(value: object): boolean
  print(matcher: object): string
}

/**
 * An async assertion that has started. It is kept until its test or file ends, to see whether the user has awaited it.
 */
export interface OpenWait {
  readonly name: string
  readonly callSite: Error
  isAwaited: boolean
  /** How many more calls of `then` come from the runner, before the user gets the promise. */
  runnerLinks: number
  /** Every promise that `then` has made from it. When the test ends, their rejections are marked as handled. */
  readonly links: Promise<unknown>[]
  /** Whatever the runner's adapter uses to tell which test it belongs to. */
  owner?: unknown
  /** Whether its test has failed already, and so may never have reached the `await`. */
  isExcused?(): boolean
  /** Whether the user may still await the assertion after the last hook of the file, as a fixture's teardown can. */
  outlivesHooks?(): boolean
  cancel(): void
}

export type WaitStart = Pick<OpenWait, 'name' | 'callSite' | 'runnerLinks' | 'cancel'>

/** Used when we cannot know how often the runner calls `.then` on our promise. */
export const UNKNOWN_LINKS: number = Number.POSITIVE_INFINITY

/** Timers that no runner has faked. */
export interface RealTimers {
  setTimeout(callback: () => void, milliseconds: number): unknown
  clearTimeout(handle: never): void
  /** Milliseconds since some fixed moment. */
  now(): number
}

/** The runner's public way to move fake timers. Used when we find no `FakeClock`, as with Jest's legacy timers and Bun's. */
export interface RunnerClock {
  isInForce(): boolean
  tick(milliseconds: number): unknown
  countTimers?(): number | undefined
}

/**
 * Tells whether the running code belongs to a function that a wait is polling, even after that function's `await`s.
 * `getStore` returns true in code that `run` has started, until `disable` is called.
 */
export interface Scope {
  run<Result>(store: true, action: () => Result): Result
  getStore(): unknown
  disable(): void
}

/** Everything that the package knows about the test runner. A set-up entry installs one. */
export interface Host {
  /** Adds methods to the runner's `expect`. It is missing until a set-up entry has been loaded. */
  extend?(table: object): void
  /** Whether a method is the runner's own. Undefined while no runner can be asked. */
  ownsMethod(name: string): boolean | undefined
  testers(): readonly Tester[]
  /** The runner's own equality. */
  equals?(actual: unknown, expected: unknown, testers?: readonly Tester[]): boolean
  readonly askMethod?: AskMethod
  readonly opaqueMatchers?: OpaqueMatchers | undefined
  /** How many times the runner calls `then` or `catch` on a method's promise before the user gets it. */
  readonly runnerLinks: number
  /** Whether the runner waits for the promise that a test returns without calling its `then`. */
  readonly skipsThen: boolean
  /**
   * For a runner that gives the user a promise of its own in place of ours. The set-up entry then watches that promise itself.
   */
  takeOver?(start: WaitStart): void
  /** Arranges for a wait to be closed when its test ends. */
  watchWait?(wait: OpenWait): void
  readonly timers: RealTimers
  readonly clock?: RunnerClock
  /**
   * Lets us recognise the assertions that a polled async function makes after its first `await`, so that
   * `expect.assertions` does not count them. It is built on `AsyncLocalStorage`. This field is undefined in browsers
   * and under Bun.
   */
  readonly scope?: Scope | undefined
  /** For a runner whose count of assertions cannot be intercepted: runs an action, and then restores that count. */
  withoutCounting?<Result>(action: () => Result): Result
  /** One of Node's own modules. It throws outside Node. */
  builtInModule(name: string): unknown
}
