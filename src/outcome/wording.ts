import { guarded } from '../print/print'
import { sharedAcrossCopies } from '../runtime/shared'
import { explaining } from './run'

const listener = sharedAcrossCopies('wording', () => ({
  onThrow: undefined as ((thrown: unknown) => void) | undefined,
}))

/** Runs a user's function that makes a text for a message. If it throws, the text says so. Never throws. */
export function worded(word: () => string): string {
  return guarded(() => {
    try {
      return explaining(word)
    } catch (thrown) {
      listener().onThrow?.(thrown)
      throw thrown
    }
  })
}

/**
 * Runs an action, and returns the errors that users' message functions threw during it. `checkMatcher` reports them.
 */
export function thrownByWording(action: () => void): unknown[] {
  const state = listener()
  const thrown: unknown[] = []
  const outer = state.onThrow
  state.onThrow = (error) => thrown.push(error)
  try {
    action()
  } finally {
    state.onThrow = outer
  }
  return thrown
}
