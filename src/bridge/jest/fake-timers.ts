import type { RunnerClock } from '../../host/services'
import { isMock } from '../../values/mocks'
import { jestGlobals } from './globals'

/**
 * Whether Jest's legacy fake timers are on. They have no clock object to look for, and replace the timer functions with
 * mocks. They mock `nextTick` too, which tells them from a user's spies on the timers.
 */
function hasLegacyTimers(): boolean {
  const mocked = [
    globalThis.setTimeout,
    globalThis.clearTimeout,
    globalThis.setInterval,
    globalThis.clearInterval,
    globalThis.process?.nextTick,
  ]
  return mocked.every((timer) => isMock(timer, { evenIfUnreadable: true }))
}

/**
 * Whether Jest's modern fake timers are on, for when their clock is not where we expect it. Jest has no public way to
 * ask, so we compare `jest.now()` with the real time.
 */
function hasModernTimers(): boolean {
  // Asking Jest after a test file has ended would fail the run, so it is asked only if `Date` has been replaced.
  if (String(Date.now).includes('[native code]')) return false
  try {
    const { jest } = jestGlobals()
    const [before, now, after] = [jest.getRealSystemTime(), jest.now(), jest.getRealSystemTime()]
    return now < before || now > after
  } catch {
    // Jest 30 refuses these calls once one of several concurrent tests has ended.
    return false
  }
}

export const JEST_CLOCK: RunnerClock = {
  isInForce: () => hasLegacyTimers() || hasModernTimers(),
  tick(milliseconds) {
    const { jest } = jestGlobals()
    return hasLegacyTimers() ? jest.advanceTimersByTime(milliseconds) : jest.advanceTimersByTimeAsync(milliseconds)
  },
  countTimers: () => jestGlobals().jest.getTimerCount(),
}
