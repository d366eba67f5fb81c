import type { RealTimers } from './services'

/** The clock of `@sinonjs/fake-timers`, which both runners use. It keeps what it replaced under `_name`. */
export interface FakeClock {
  readonly [replaced: string]: unknown
  tickAsync(milliseconds: number): Promise<unknown>
  countTimers?(): number
  /** The names of what it fakes. */
  readonly methods?: readonly string[]
  readonly tickMode?: { readonly mode: string }
}

export const SCHEDULERS: readonly string[] = [
  'setTimeout',
  'setInterval',
  'setImmediate',
  'requestAnimationFrame',
  'requestIdleCallback',
]

/** Each of these names the clock that fakes it, unless a spy hides that. */
const CLOCK_HOLDERS = [...SCHEDULERS, 'clearTimeout', 'clearInterval', 'clearImmediate', 'Date', 'performance']

const globalNamed = (name: PropertyKey): Record<string, unknown> | undefined => Reflect.get(globalThis, name)

export function installedClock(): FakeClock | undefined {
  return CLOCK_HOLDERS.map((name) => globalNamed(name)?.clock as FakeClock | undefined).find(
    (clock) => typeof clock?.tickAsync === 'function',
  )
}

/** A source of time that fake timers leave alone, as they do not `Date` or `performance`. */
function captureNow(): () => number {
  const hasUptime = typeof process === 'object' && typeof process.uptime === 'function'
  const uptime = hasUptime ? process.uptime.bind(process) : undefined
  return uptime ? () => uptime() * 1000 : () => new Event('now').timeStamp
}

/** Call it at load, before a test can mock the timers. */
export function captureTimers(): RealTimers {
  const safe = globalNamed(Symbol.for('vitest:SAFE_TIMERS'))
  const clock = installedClock()
  const real = (name: string): unknown =>
    [safe?.[name], clock?.[`_${name}`], globalNamed(name)]
      .find((timer) => typeof timer === 'function')
      ?.bind(globalThis)
  return { setTimeout: real('setTimeout'), clearTimeout: real('clearTimeout'), now: captureNow() } as RealTimers
}
