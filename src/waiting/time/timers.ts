import { currentHost } from '../../host/host'
import { installedClock, SCHEDULERS } from '../../host/real-timers'
import { formatCount, plural } from '../../print/strings'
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

/** The fake clock that is installed. Undefined if there is none, or if it fakes no timer function. */
export function fakeTime(): FakeTime | undefined {
  const clock = installedClock()
  const runners = currentHost().clock
  if (!clock) return runners?.isInForce() ? fakeTimeOf(runners, runners.tick, () => false) : undefined
  if (clock.methods?.some((name) => SCHEDULERS.includes(name)) === false) return undefined
  const runsByItself = (): boolean => (clock.tickMode ? clock.tickMode.mode !== 'manual' : !!clock.attachedInterval)
  return fakeTimeOf(clock, (milliseconds) => clock.tickAsync(milliseconds), runsByItself)
}

/** A line for a failed wait if fake timers are pending, since one may be what it was waiting for. Otherwise ''. */
export function describePendingTimers(advanced: number): string {
  const runners = currentHost().clock
  const count = (installedClock() ?? (runners?.isInForce() ? runners : undefined))?.countTimers?.() ?? 0
  if (count === 0) return ''
  const moved = advanced > 0 ? `moved the fake clock by ${formatCount(advanced)} ms` : 'did not move the fake clock'
  return `${plural(count, 'fake timer')} ${count === 1 ? 'is' : 'are'} still pending; the wait ${moved}`
}
