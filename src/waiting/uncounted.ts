import { currentHost } from '../host/host'
import { uncountedState } from '../host/state'

// `expect.assertions` should count a wait as one assertion, however many assertions the polled function and the
// condition make. This file marks the code that runs inside a wait, and each runner's counter asks `isUncounted`.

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
 * Runs one poll. Its assertions stay uncounted until `end` is called, including those after an `await`.
 *
 * That takes an `AsyncLocalStorage`, which is turned off when no poll is running. Left on, it slows every later
 * `await`. On Node 20 it also puts symbols on every promise, and those show in snapshots.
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
