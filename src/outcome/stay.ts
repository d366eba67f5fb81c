/** Something that the matchers on one value share, such as the reading of a stream. */
export interface Shared {
  /** It may return a promise, which never rejects. */
  release(): unknown
}

/** Lasts from the start of the outermost matcher on a value to its end. Those that `and` or `not` combine are inside it. */
export interface Stay {
  readonly actual: unknown
  /** How deeply the outermost matcher is nested. */
  readonly matcherDepth: number
  shared: Shared | undefined
}
