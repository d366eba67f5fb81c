const LIMIT = Symbol.for('nimble-matchers.limit')

/**
 * An error to throw when one of our limits is exceeded. The nearest matcher catches it, and gives an invalid verdict.
 */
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
