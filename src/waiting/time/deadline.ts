import { currentHost } from '../../host/host'
import { currentRun } from '../../outcome/run'
import { cancellation } from '../watched-promise'
import { Clock } from './clock'
import { timingOf } from './options'

// Timeouts for async matchers such as `resolveTo`. They treat fake timers as a wait does.

export interface TimeoutOptions {
  /**
   * How long to wait, in real milliseconds.
   *
   * @default 1000, or what `setPollingDefaults` has set
   */
  readonly timeout?: number | undefined
}

export const timeoutOf = (options: TimeoutOptions | undefined): number =>
  options?.timeout ?? timingOf(undefined).timeout

/** Real milliseconds since some fixed moment, whatever is faked. */
export const realNow = (): number => currentHost().timers.now()

/** Settles after one turn of the real event loop. */
export const nextTurn = (): Promise<void> => new Promise((resolve) => currentHost().timers.setTimeout(resolve, 0))

export interface ClockOptions {
  /** Reaching the timeout is a pass, as in `stayPending`. */
  readonly isHolding?: boolean | undefined
  /** Set to false to leave a fake clock alone. */
  readonly advanceTimers?: boolean | undefined
}

/**
 * Whether a promise settles within a timeout. A fake clock is advanced as in a wait.
 *
 * Call this before the first `await` of a `match` function, while it can still find the assertion that it belongs to.
 * If that assertion is cancelled, this then stops waiting and rejects.
 */
export async function settlesWithin(
  promise: Promise<unknown>,
  timeout: number,
  { isHolding = false, advanceTimers = true }: ClockOptions = {},
): Promise<boolean> {
  const clock = new Clock({ ...timingOf({ timeout, advanceTimers }), isHolding })
  const keepRunning = currentRun().onCancel(() => clock.cancel())
  let hasSettled = false
  const settle = (): void => {
    hasSettled = true
    clock.interrupt()
  }
  promise.then(settle, settle)
  const isWaiting = (): boolean => !hasSettled && !clock.isCancelled
  while (isWaiting() && !clock.isOver) {
    await clock.sleep(clock.isPastDeadline ? 0 : undefined)
    if (isWaiting()) await clock.advance(false)
  }
  // Let the timers that came due at the deadline, or during a stall, fire first.
  if (isWaiting()) await clock.sleep(0)
  keepRunning()
  if (clock.isCancelled) throw cancellation()
  return hasSettled
}

/** Waits for a clean-up, but for at most one turn of the event loop. A slower one goes on in the background. */
export function briefly(cleanUp: unknown): Promise<void> {
  const timers = currentHost().timers
  return new Promise((resolve) => {
    const handle = timers.setTimeout(resolve, 0)
    const end = (): void => {
      timers.clearTimeout(handle as never)
      resolve()
    }
    Promise.resolve(cleanUp).then(end, end)
  })
}
