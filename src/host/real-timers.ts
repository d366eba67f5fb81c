import type { RealTimers } from './services'

/**
 * The clock of `@sinonjs/fake-timers`, which Jest and Vitest use. It keeps the real `setTimeout` as `_setTimeout`, and
 * so on.
 */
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

/** A faked global has its clock as the property `clock`. A spy hides that property, so several globals are tried. */
const CLOCK_HOLDERS = [...SCHEDULERS, 'clearTimeout', 'clearInterval', 'clearImmediate', 'Date', 'performance']

const globalNamed = (name: PropertyKey): Record<string, unknown> | undefined => Reflect.get(globalThis, name)

export function installedClock(): FakeClock | undefined {
  return CLOCK_HOLDERS.map((name) => globalNamed(name)?.clock as FakeClock | undefined).find(
    (clock) => typeof clock?.tickAsync === 'function',
  )
}

/** Returns a source of real time. Fake timers replace `Date` and `performance`, but not `process.uptime` or an event's `timeStamp`. */
function captureNow(): () => number {
  const hasUptime = typeof process === 'object' && typeof process.uptime === 'function'
  const uptime = hasUptime ? process.uptime.bind(process) : undefined
  return uptime ? () => uptime() * 1000 : () => new Event('now').timeStamp
}

/** Finds the real timer functions. Call it while the package loads, before a test can mock them. */
export function captureTimers(): RealTimers {
  const safe = globalNamed(Symbol.for('vitest:SAFE_TIMERS'))
  const clock = installedClock()
  const real = (name: string): unknown =>
    [safe?.[name], clock?.[`_${name}`], globalNamed(name)]
      .find((timer) => typeof timer === 'function')
      ?.bind(globalThis)
  return { setTimeout: real('setTimeout'), clearTimeout: real('clearTimeout'), now: captureNow() } as RealTimers
}
