import { guarded } from '../print/print'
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

/** Runs an author's wording, which may itself apply matchers. Never throws. */
export const worded = (word: () => string): string => guarded(() => explaining(word))
