/** How a call ended. */
interface Replay {
  /** A function that ends in the same way and prints alike, so that the user's function is not called twice. */
  readonly standIn: () => unknown
  readonly hasThrown: boolean
  /** What was thrown or returned. */
  readonly value: unknown
}

/**
 * Calls a user's function once, and records how it ended. This is for a name that we share with the runner, when the
 * result decides whether our method or the runner's handles the assertion.
 */
export function replayOf(action: (...args: unknown[]) => unknown, ...args: unknown[]): Replay {
  const named = (standIn: () => unknown): (() => unknown) =>
    Object.defineProperty(standIn, 'name', { value: action.name })
  try {
    const value = action(...args)
    return { standIn: named(() => value), hasThrown: false, value }
  } catch (value) {
    const standIn = named(() => {
      throw value
    })
    return { standIn, hasThrown: true, value }
  }
}
