const LIMIT = Symbol.for('nimble-matchers.limit')

/** An error that unwinds to the nearest matcher, which reports the limit as its verdict. */
export function limitError(limit: string): RangeError {
  return Object.assign(new RangeError(limit), { [LIMIT]: limit })
}

export function limitOf(thrown: unknown): string | undefined {
  try {
    return Object.getOwnPropertyDescriptor(thrown, LIMIT)?.value
  } catch {
    return undefined
  }
}
