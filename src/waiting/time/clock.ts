import { currentHost } from '../../host/host'
import type { RealTimers } from '../../host/services'
import type { Timing } from './options'
import { type FakeTime, fakeTime } from './timers'

/** A timer that fires this much late shows that the event loop was stalled. */
const STALL = 25

/** Keeps the time of one wait. The timeout is in real time, and a fake clock is moved forward by the same amount. */
export class Clock {
  /** Whether the event loop has stalled since this was last cleared. */
  hasStalled = false
  isCancelled = false
  private readonly timers: RealTimers = currentHost().timers
  private readonly start: number = this.timers.now()
  /** The total length of the sleeps that were not interrupted. */
  private slept = 0
  private fake: FakeTime | undefined
  /** How far other waits had moved the fake clock when this one began. */
  private fakeStart = 0
  private fakeElapsed = 0
  private wake: (() => void) | undefined

  constructor(private readonly timing: Timing) {
    this.findFakeTime()
  }

  /** Real milliseconds since the start. If `process.uptime` was mocked before we loaded, the sleeps still count. */
  private now(): number {
    return Math.max(this.timers.now() - this.start, this.slept)
  }

  get isPastDeadline(): boolean {
    return this.now() >= this.timing.timeout
  }

  /**
   * Whether the wait's time is up. Under fake timers, both real time and the fake clock must have reached the timeout.
   * Otherwise a slow machine could change a verdict.
   */
  get isOver(): boolean {
    return this.isPastDeadline && (this.fake === undefined || this.fakeElapsed >= this.timing.timeout)
  }

  /** How many milliseconds this wait has moved a fake clock. */
  get advanced(): number {
    return this.fakeElapsed
  }

  /** Ends the current sleep early. */
  interrupt(): void {
    this.wake?.()
  }

  cancel(): void {
    this.isCancelled = true
    this.interrupt()
  }

  /** The pause between two polls. */
  async rest(): Promise<void> {
    if (!this.isPastDeadline) {
      this.hasStalled = false
      await this.sleep()
      if (!this.hasStalled) return
    }
    // Let the timers that came due while the event loop was stalled fire before the next poll.
    if (!this.isCancelled) await this.sleep(1)
  }

  /** Sleeps for an interval, or up to the deadline. Gives the time that passed, less any stall. */
  async sleep(longest = this.timing.interval): Promise<number> {
    const start = this.now()
    const remaining = this.timing.timeout - start
    const delay = Math.min(longest, remaining > 0 ? Math.ceil(remaining) : STALL)
    await new Promise<void>((resolve) => {
      const handle = this.timers.setTimeout(() => {
        this.slept += delay
        resolve()
      }, delay)
      this.wake = () => {
        this.timers.clearTimeout(handle as never)
        resolve()
      }
    })
    this.wake = undefined
    const elapsed = this.now() - start
    if (elapsed <= delay + STALL) return elapsed
    this.hasStalled = true
    return delay
  }

  /** Moves a fake clock on by an interval. Waits that run together move it once, and not once each. */
  async advance(mayOverrun: boolean): Promise<void> {
    const fake = this.findFakeTime()
    if (!fake || this.isCancelled) return
    const { interval, timeout } = this.timing
    const next = this.fakeElapsed + interval
    this.fakeElapsed =
      this.fakeElapsed >= timeout && mayOverrun ? next : Math.max(this.fakeElapsed, Math.min(next, timeout))
    const step = this.fakeStart + this.fakeElapsed - fake.advanced
    if (step <= 0) {
      await fake.running
      return
    }
    fake.advanced += step
    const ticked = fake.running.then(() => fake.tick(step))
    fake.running = ticked.catch(() => undefined)
    await ticked
  }

  /** The fake clock is looked up each time, since a test may switch its timers during a wait. */
  private findFakeTime(): FakeTime | undefined {
    const found = this.timing.advanceTimers ? fakeTime() : undefined
    // This fake clock already follows real time. Advancing it too would double its speed.
    const fake = this.timing.isHolding && found?.runsByItself() ? undefined : found
    if (fake && fake !== this.fake) this.fakeStart = fake.advanced - this.fakeElapsed
    this.fake = fake
    return fake
  }
}
