import { isThenable } from '../values/guards'
import { quietReact } from './react'
import { Clock } from './time/clock'
import type { Timing } from './time/options'

/** What one look at the probe gave. */
export interface ProbeResult {
  readonly threw: boolean
  readonly value: unknown
}

export interface PollResult {
  /** `hung`: no look finished, or the last one took over half the timeout or had to hold. `broken`: a fake timer's callback threw. */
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

/** The least time that a look gets when it starts at the deadline or is held up by a stall. */
const LEAST_GRACE = 20

class Look {
  probed: ProbeResult | undefined
  /** How long it has been pending, stalls aside. */
  waited = 0
  /** How much of that was after the deadline. */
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

async function run(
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
      // A look that starts at the deadline, or blocks past it, has had no more of a chance than one held up by a stall.
      clock.hasStalled = clock.isPastDeadline
      while (!look.probed && !clock.isCancelled) {
        // Something that has to hold cannot pass on a look that was cut off, so that look is given the grace too.
        const hasGrace = (clock.hasStalled && look.waited <= grace) || (timing.isHolding && look.overdue <= grace)
        if (clock.isOver && !hasGrace)
          return { ending: timing.isHolding || attempts === 1 || look.waited > half ? 'hung' : 'timeout', attempts }
        const isOverdue = clock.isOver
        const slept = await clock.sleep()
        look.waited += slept
        if (isOverdue) look.overdue += slept
        // The probe itself may be waiting on a fake timer. A look that has had the whole timeout gets no more of that.
        if (!look.probed) await clock.advance(attempts > 1 || isLast)
      }
      if (!look.probed) break
      if (isDecisive(look.probed)) return { ending: 'decided', attempts }
      // A slow look that ran past the deadline has seen the end, and the next one would only be cut off.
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

/**
 * The one poll loop. It looks at once, then after each interval, and a last time when the time is up, so that what
 * happened during a stall is seen.
 */
export function poll(probe: () => unknown, isDecisive: (probed: ProbeResult) => boolean, timing: Timing): Poll {
  const clock = new Clock(timing)
  const endQuiet = quietReact()
  const result = run(probe, isDecisive, timing, clock).then(async (ended) => {
    // The promises that the last look set off may still update a component.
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
