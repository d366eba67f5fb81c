import { sharedAcrossCopies } from '../runtime/shared'
import { hasIdentity, isFunction, type Members } from '../values/guards'

/** Timers that no runner has faked. */
export interface RealTimers {
  setTimeout(callback: () => void, milliseconds: number): unknown
  clearTimeout(handle: never): void
  /** Milliseconds since some fixed moment. */
  now(): number
}

/** The clock of `@sinonjs/fake-timers`, which both runners use. It keeps what it replaced under `_name`. */
interface FakeClock extends Members {
  tickAsync(milliseconds: number): Promise<unknown>
  /** The names of what it fakes. */
  readonly methods?: readonly string[]
  readonly tickMode?: { readonly mode: string }
}

/** A fake clock, and how far all waits together have moved it. */
export interface FakeTime {
  advanced: number
  /** Settles when the last advance has run. */
  running: Promise<unknown>
  tick(milliseconds: number): unknown
  runsByItself(): boolean
}

const TIMER_NAMES = ['setTimeout', 'clearTimeout', 'setInterval', 'clearInterval']
const SCHEDULERS = ['setTimeout', 'setInterval', 'setImmediate', 'requestAnimationFrame', 'requestIdleCallback']
/** Each of these names the clock that fakes it, unless a spy hides that. */
const CLOCK_HOLDERS = [...TIMER_NAMES, ...SCHEDULERS, 'clearImmediate', 'Date']

const state = sharedAcrossCopies('timers', () => ({
  real: undefined as RealTimers | undefined,
  runners: undefined as (FakeTime & RunnerClock) | undefined,
  byClock: new WeakMap<FakeClock, FakeTime>(),
}))

const globalNamed = (name: PropertyKey): Members | undefined => Reflect.get(globalThis, name)

function fakeTimeWith(tick: FakeTime['tick'], runsByItself: () => boolean): FakeTime {
  return { advanced: 0, running: Promise.resolve(), tick, runsByItself }
}

function installedClock(): FakeClock | undefined {
  return CLOCK_HOLDERS.map((name) => globalNamed(name)?.clock).find(
    (clock): clock is FakeClock => hasIdentity(clock) && isFunction(clock.tickAsync),
  )
}

/** A source of time that fake timers leave alone, as they do not `Date` or `performance`. */
function captureNow(): () => number {
  const uptime = typeof process === 'object' && isFunction(process.uptime) ? process.uptime.bind(process) : undefined
  return uptime ? () => uptime() * 1000 : () => new Event('now').timeStamp
}

function captureTimers(): RealTimers {
  const safe = globalNamed(Symbol.for('vitest:SAFE_TIMERS'))
  const clock = installedClock()
  const real = (name: string): unknown =>
    ((safe?.[name] ?? clock?.[`_${name}`] ?? globalNamed(name)) as (() => void) | undefined)?.bind(globalThis)
  return { setTimeout: real('setTimeout'), clearTimeout: real('clearTimeout'), now: captureNow() } as RealTimers
}

// Taken at load, before a test can mock them.
const atLoad = captureTimers()

/** Fake timers that have no clock of `@sinonjs/fake-timers`: Jest's legacy ones, and Bun's. */
export interface RunnerClock {
  isInForce(): boolean
  tick(milliseconds: number): unknown
}

/** Lets a set-up entry hand over what only it can reach. */
export function provideTimers(real: Partial<RealTimers>, clock: RunnerClock): void {
  state().real ??= { ...atLoad, ...real }
  state().runners = { ...fakeTimeWith(clock.tick, () => false), ...clock }
}

export const realTimers = (): RealTimers => state().real ?? atLoad

/** The fake clock in force, if there is one and it has timers to fire. */
export function fakeTime(): FakeTime | undefined {
  const { runners, byClock } = state()
  const clock = installedClock()
  if (!clock) return runners?.isInForce() ? runners : undefined
  if (clock.methods?.some((name) => SCHEDULERS.includes(name)) === false) return undefined
  const runsByItself = (): boolean => (clock.tickMode ? clock.tickMode.mode !== 'manual' : !!clock.attachedInterval)
  if (!byClock.has(clock))
    byClock.set(
      clock,
      fakeTimeWith((milliseconds) => clock.tickAsync(milliseconds), runsByItself),
    )
  return byClock.get(clock)
}
