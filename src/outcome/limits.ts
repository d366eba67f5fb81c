export const MAX_DEPTH = 1_000
export const MAX_LAZY_ITEMS = 5_000_000
export const MAX_PAIR_COMPARISONS = 25_000_000

export const TOO_DEEP = 'Limit of 1,000 levels of nesting exceeded'
export const TOO_MANY_ITEMS = 'Limit of 5,000,000 items from a lazy iterable exceeded'
export const TOO_MANY_PAIRS = 'Limit of 25,000,000 pair comparisons in an any-order match exceeded'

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
