// What a runner can do for the rest of the package.

/** A function given to `expect.addEqualityTesters`. */
export type Tester = (
  this: { equals(actual: unknown, expected: unknown, testers?: readonly Tester[]): boolean },
  actual: unknown,
  expected: unknown,
  testers: readonly Tester[],
) => boolean | undefined

/** The asymmetric form that `expect.extend` makes of a method. */
export interface ExtendedForm {
  readonly sample: readonly unknown[]
  readonly inverse?: boolean
  getMatcherContext?(): object
}

/** Calls the method of that name as the form would, and gives the text of its failure, or its promise. */
export type AskMethod = (name: string, form: ExtendedForm, actual: unknown) => string | PromiseLike<unknown> | undefined

/** A runner's asymmetric matchers that have no `asymmetricMatch`, so that only the runner's `equals` can apply them. */
export interface OpaqueMatchers {
  is(value: object): boolean
  print(matcher: object): string
}

/** A wait, kept until its test or file ends. */
export interface OpenWait {
  readonly name: string
  readonly callSite: Error
  isAwaited: boolean
  /** How many more calls of `then` come from the runner, before the user gets the promise. */
  runnerLinks: number
  /** Every promise that has been derived from it. */
  readonly links: Promise<unknown>[]
  /** Whatever the runner's adapter uses to tell which test it belongs to. */
  owner?: unknown
  /** Whether its test has failed already, and so may never have reached the `await`. */
  isExcused?(): boolean
  /** Whether it may still be awaited when the last hook has run. */
  outlivesHooks?(): boolean
  cancel(): void
}

export type WaitStart = Pick<OpenWait, 'name' | 'callSite' | 'runnerLinks' | 'cancel'>

/** For a runner whose number of links depends on its version. */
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

/** Follows a probe through its `await`s. `getStore` returns true in code that `run` has started, until `disable`. */
export interface Scope {
  run<Result>(store: true, action: () => Result): Result
  getStore(): unknown
  disable(): void
}

/** All that the package knows of the runner that it is loaded in. */
export interface Host {
  /** Adds methods to the runner's `expect`. Left out, there is no runner yet. */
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
  /** For a runner that hands the user a promise of its own, which is then the one to watch. */
  takeOver?(start: WaitStart): void
  /** Arranges for a wait to be closed when its test ends. */
  watchWait?(wait: OpenWait): void
  readonly timers: RealTimers
  readonly clock?: RunnerClock
  /** With a scope, the assertions of an async probe are known after its first `await` too. A browser has none. */
  readonly scope?: Scope | undefined
  /** For a runner whose count of assertions cannot be intercepted: runs an action, and then restores that count. */
  withoutCounting?<Result>(action: () => Result): Result
  /** One of Node's own modules. It throws outside Node. */
  builtInModule(name: string): unknown
}
