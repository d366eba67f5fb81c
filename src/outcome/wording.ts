import { guarded } from '../print/print'
import { sharedAcrossCopies } from '../runtime/shared'
import { explaining } from './run'

const listener = sharedAcrossCopies('wording', () => ({
  onThrow: undefined as ((thrown: unknown) => void) | undefined,
}))

/** Runs an author's wording, which may itself apply matchers. Never throws. */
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

/** What authors' wording threw during an action. A failure only mentions that, so this is how it is found for sure. */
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
