import { sharedAcrossCopies } from '../runtime/shared'

const state = sharedAcrossCopies('explaining', () => ({ depth: 0 }))

/** Runs a comparison that only serves a message. A captor takes no note of those. */
export function explaining<Result>(compare: () => Result): Result {
  state().depth++
  try {
    return compare()
  } finally {
    state().depth--
  }
}

export const isExplaining = (): boolean => state().depth > 0
