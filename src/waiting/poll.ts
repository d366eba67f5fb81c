// The loop behind every wait. One call of the user's function, the probe, is a "look".
//
// The problem: a look may be slow or never finish, and a busy machine may stall the event loop past the timeout. A
// simple loop would then hang, or fail a test that is right.
//
// The idea: look at once, after each interval, and once more when the time is up. A look that is still pending at the
// timeout is cut off. If it never had a fair chance, it first gets a grace period of half the timeout.
//
// What must stay true:
// - The loop always ends, and leaves no timer behind.
// - Looks never overlap.
// - A condition that has to hold, as in `toNever`, never passes on a look that was cut off.

import { isThenable } from '../values/guards'
import { quietReact } from './react'
import { Clock } from './time/clock'
import type { Timing } from './time/options'

/** What the probe returned or threw. */
export interface ProbeResult {
  readonly threw: boolean
  readonly value: unknown
}

export interface PollResult {
  /**
   * Why the loop ended. `hung` means that the last look was cut off, and that the wait must fail whatever its goal was.
   * `broken` means that the callback of a fake timer threw.
   */
  readonly ending: 'decided' | 'timeout' | 'hung' | 'broken' | 'cancelled'
  readonly attempts: number
  readonly thrown?: unknown
  /** How many milliseconds the wait moved a fake clock. */
  readonly advanced?: number
}

export interface Poll {
  readonly result: Promise<PollResult>
  cancel(): void
}

/** The shortest grace period, in milliseconds. */
const LEAST_GRACE = 20

class Look {
  probed: ProbeResult | undefined
  /** How many milliseconds the look has been pending, not counting stalls of the event loop. */
  waited = 0
  /** How many of those milliseconds came after the deadline. */
  overdue = 0

  constructor(probe: () => unknown, onResult: () => void) {
    const see = (threw: boolean) => (value: unknown) => {
      this.probed = { threw, value }
      onResult()
    }
    try {
      const value = probe()
      if (isThenable(value)) Promise.resolve(value).then(see(false), see(true))
      else this.probed = { threw: false, value }
    } catch (thrown) {
      this.probed = { threw: true, value: thrown }
    }
  }
}

async function pollToEnd(
  probe: () => unknown,
  isDecisive: (probed: ProbeResult) => boolean,
  timing: Timing,
  clock: Clock,
): Promise<PollResult> {
  const half = timing.timeout / 2
  const grace = Math.max(half, LEAST_GRACE)
  let attempts = 0
  try {
    while (!clock.isCancelled) {
      const isLast = clock.isOver
      attempts++
      const look: Look = new Look(probe, () => clock.interrupt())
      // A look that starts at the deadline, or blocks past it, gets the grace period: extra time to finish before it is
      // cut off. It is treated like a look during which the event loop stalled.
      clock.hasStalled = clock.isPastDeadline
      while (!look.probed && !clock.isCancelled) {
        // `toNever` and `toAlways` cannot pass on a look that was cut off, so their last look gets the grace period
        // too.
        const hasGrace = (clock.hasStalled && look.waited <= grace) || (timing.isHolding && look.overdue <= grace)
        if (clock.isOver && !hasGrace)
          return { ending: timing.isHolding || attempts === 1 || look.waited > half ? 'hung' : 'timeout', attempts }
        const isOverdue = clock.isOver
        const slept = await clock.sleep()
        look.waited += slept
        if (isOverdue) look.overdue += slept
        // The probe may be waiting for a fake timer, so move the fake clock. It may move beyond the timeout, except
        // during a first look that began before the time was up.
        if (!look.probed) await clock.advance(attempts > 1 || isLast)
      }
      if (!look.probed) break
      if (isDecisive(look.probed)) return { ending: 'decided', attempts }
      // This slow look finished after the deadline, so it counts as the last. Another would only be cut off.
      if (isLast || (timing.isHolding && look.overdue > 0 && look.waited > grace / 2))
        return { ending: 'timeout', attempts }
      await clock.rest()
      await clock.advance(false)
    }
  } catch (thrown) {
    return { ending: 'broken', attempts, thrown }
  }
  return { ending: 'cancelled', attempts }
}

/** Calls the probe again and again, until `isDecisive` accepts a result or the time is up. */
export function poll(probe: () => unknown, isDecisive: (probed: ProbeResult) => boolean, timing: Timing): Poll {
  const clock = new Clock(timing)
  const endQuiet = quietReact()
  const result = pollToEnd(probe, isDecisive, timing, clock).then(async (ended) => {
    // The last look may have started promises that still update a React component.
    if (endQuiet && !clock.isCancelled) await clock.sleep(0)
    endQuiet?.()
    return { ...ended, advanced: clock.advanced }
  })
  const cancel = (): void => {
    clock.cancel()
    endQuiet?.()
  }
  return { result, cancel }
}
