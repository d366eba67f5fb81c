import { currentHost } from '../../host/host'
import { installedClock, SCHEDULERS } from '../../host/real-timers'
import { sharedAcrossCopies } from '../../runtime/shared'

/** A fake clock, and how far all waits together have moved it. */
export interface FakeTime {
  advanced: number
  /** Settles when the last advance has run. */
  running: Promise<unknown>
  tick(milliseconds: number): unknown
  runsByItself(): boolean
}

const byClock = sharedAcrossCopies('fake-times', () => new WeakMap<object, FakeTime>())

function fakeTimeOf(clock: object, tick: FakeTime['tick'], runsByItself: () => boolean): FakeTime | undefined {
  if (!byClock().has(clock)) byClock().set(clock, { advanced: 0, running: Promise.resolve(), tick, runsByItself })
  return byClock().get(clock)
}

/** The fake clock in force, if there is one and it has timers to fire. */
export function fakeTime(): FakeTime | undefined {
  const clock = installedClock()
  const runners = currentHost().clock
  if (!clock) return runners?.isInForce() ? fakeTimeOf(runners, runners.tick, () => false) : undefined
  if (clock.methods?.some((name) => SCHEDULERS.includes(name)) === false) return undefined
  const runsByItself = (): boolean => (clock.tickMode ? clock.tickMode.mode !== 'manual' : !!clock.attachedInterval)
  return fakeTimeOf(clock, (milliseconds) => clock.tickAsync(milliseconds), runsByItself)
}
