import { hasIdentity, isFunction, type Members } from '../values/guards'
import { sharedAcrossCopies } from '../values/shared'

/** Timers that no runner has faked. */
export interface RealTimers {
  setTimeout(callback: () => void, milliseconds: number): unknown
  clearTimeout(handle: never): void
}

/** The clock of `@sinonjs/fake-timers`, which both runners use. It keeps what it replaced under `_name`. */
interface FakeClock extends Members {
  tickAsync(milliseconds: number): Promise<unknown>
}

/** A fake clock, and how far all waits together have moved it. */
export interface FakeTime {
  advanced: number
  /** Settles when the last advance has run. */
  running: Promise<unknown>
  tick(milliseconds: number): unknown
}

const TIMER_NAMES = ['setTimeout', 'clearTimeout', 'setInterval', 'clearInterval'] as const

const state = sharedAcrossCopies('timers', () => ({
  real: undefined as RealTimers | undefined,
  legacy: undefined as FakeTime | undefined,
  byClock: new WeakMap<FakeClock, FakeTime>(),
}))

const fakeTimeWith = (tick: FakeTime['tick']): FakeTime => ({ advanced: 0, running: Promise.resolve(), tick })

/** Lets a set-up entry hand over what only it can reach. */
export function provideTimers(real: RealTimers, advanceLegacyTimers: (milliseconds: number) => void): void {
  state().real ??= real
  state().legacy = fakeTimeWith(advanceLegacyTimers)
}

function installedClock(): FakeClock | undefined {
  // Several are tried, as a spy on one hides its clock.
  const clocks = TIMER_NAMES.map((name) => (globalThis[name] as unknown as Members | undefined)?.clock)
  return clocks.find((clock): clock is FakeClock => hasIdentity(clock) && isFunction(clock.tickAsync))
}

export function realTimers(): RealTimers {
  const { real } = state()
  if (real) return real
  const clock = installedClock()

  const bound = (name: keyof RealTimers): unknown =>
    ((clock?.[`_${name}`] ?? globalThis[name]) as () => void).bind(globalThis)
  return { setTimeout: bound('setTimeout'), clearTimeout: bound('clearTimeout') } as RealTimers
}

/** The fake clock in force, if there is one. */
export function fakeTime(): FakeTime | undefined {
  const { legacy, byClock } = state()
  const clock = installedClock()
  // Jest's legacy timers have no clock. A spy mocks one or two of the functions, and they mock all.
  if (!clock) return TIMER_NAMES.every((name) => '_isMockFunction' in globalThis[name]) ? legacy : undefined
  if (!byClock.has(clock))
    byClock.set(
      clock,
      fakeTimeWith((milliseconds) => clock.tickAsync(milliseconds)),
    )
  return byClock.get(clock)
}

/** Milliseconds from a source that fake timers leave alone, as they do not `Date` or `performance`. */
export function realNow(): number {
  return typeof process === 'object' && isFunction(process.uptime)
    ? process.uptime() * 1000
    : new Event('now').timeStamp
}
