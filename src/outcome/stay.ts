/** Something that the matchers on one value share, such as the reading of a stream. */
export interface Shared {
  /** Frees the resource. It may return a promise, which never rejects. */
  release(): unknown
}

/**
 * The time that matchers spend on one value. In `a.and(b)` it lasts from the start of `and` to its end, so `a` and `b`
 * have the same stay, and can share what they read from a stream.
 */
export interface Stay {
  readonly actual: unknown
  /** How deeply the outermost matcher is nested. */
  readonly matcherDepth: number
  shared: Shared | undefined
}
