// The shared state that connects a set-up entry with every other copy of this package. Its shapes are those of 0.4.0.

import { sharedAcrossCopies, sharedIfMade } from '../runtime/shared'
import type { Host } from './services'

export interface HostState {
  /** The runner that a set-up entry has found. */
  installed: Host | undefined
  /** The methods that `addMatchers` was given before there was a runner. */
  readonly earlyTables: object[]
  /** Each of these is also called with every table that is added to `earlyTables`. */
  earlyListeners?: ((table: object) => void)[]
}

export const hostState = sharedAcrossCopies<HostState>('host', () => ({ installed: undefined, earlyTables: [] }))
export const hostStateIfMade = sharedIfMade<HostState>('host')

/**
 * Tells whether an assertion is made inside a wait such as `toEventually`, so that `expect.assertions` must not count it.
 * `depth` is above 0 while a wait is calling the user's code. `openLooks` is the number of calls of polled functions that
 * have not finished yet.
 */
export const uncountedState = sharedAcrossCopies('uncounted', () => ({ depth: 0, openLooks: 0 }))
