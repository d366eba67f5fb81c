import { currentHost } from '../host/host'
import { uncountedState } from '../host/state'

// A wait is one assertion, however many its probe and condition make. The bridge asks here whether to count one.

export function uncounted<Result>(action: () => Result): Result {
  const { withoutCounting } = currentHost()
  uncountedState().depth++
  try {
    return withoutCounting ? withoutCounting(action) : action()
  } finally {
    uncountedState().depth--
  }
}

/**
 * Runs one look, whose assertions stay uncounted until `end` is called. The scope is turned off when no look is open:
 * left on, it slows every later `await`, and on Node 20 puts symbols on every promise, which show in snapshots.
 */
export function uncountedLook<Result>(look: () => Result): { result: Result; end(): void } {
  const shared = uncountedState()
  const { scope } = currentHost()
  let isOpen = true
  const end = (): void => {
    if (isOpen && --shared.openLooks === 0) scope?.disable()
    isOpen = false
  }
  shared.openLooks++
  return { result: uncounted(() => (scope ? scope.run(true, look) : look())), end }
}

export const isUncounted = (): boolean => uncountedState().depth > 0 || currentHost().scope?.getStore() === true
