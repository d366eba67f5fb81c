import { aBoolean, accepting, options, type Reader, readArguments, reject } from '../../core/arguments'
import { formatCount } from '../../print/strings'
import { sharedAcrossCopies } from '../../runtime/shared'
import { isDuration, LONGEST_DELAY } from '../../values/guards'

export interface PollingDefaults {
  /**
   * How long to wait, in real milliseconds.
   *
   * @default 1000, or what `setPollingDefaults` has set
   */
  readonly timeout?: number | undefined
  /**
   * How many milliseconds pass between two checks.
   *
   * @default 10, or what `setPollingDefaults` has set
   */
  readonly interval?: number | undefined
}

export interface PollingOptions extends PollingDefaults {
  /**
   * Moves fake timers forward during the wait. Set it to `false` to leave them alone.
   *
   * @default true
   */
  readonly advanceTimers?: boolean | undefined
}

export interface Timing {
  readonly timeout: number
  readonly interval: number
  readonly advanceTimers: boolean
  /** Reaching the timeout is a pass, as in `toNever`. */
  readonly isHolding?: boolean
}

export const aDuration: Reader<number> = accepting(`a number of milliseconds from 0 to ${LONGEST_DELAY}`, isDuration)

export const pollingOptions: Reader<PollingOptions | undefined> = options({
  timeout: aDuration,
  interval: aDuration,
  advanceTimers: aBoolean,
})

const defaults = sharedAcrossCopies('polling', () => ({ timeout: 1_000, interval: 10 }))

export function timingOf(given: PollingOptions | undefined): Timing {
  const timing = { ...defaults(), advanceTimers: true, ...given } as Timing
  // An interval of 0 would never move a fake clock.
  return { ...timing, interval: Math.max(timing.interval, 1) }
}

/** Words a timeout for a failure, and names the option that changes it. */
export const describeTimeout = (timeout: number): string => `${formatCount(timeout)} ms (the option timeout)`

/**
 * Sets the timeout and the interval for every later wait that does not give its own. The timeout also applies to the
 * matchers for promises, streams and responses, except `stayPending`.
 */
export function setPollingDefaults(defaults: PollingDefaults): void
export function setPollingDefaults(...args: unknown[]): void {
  const read = options({ timeout: aDuration, interval: aDuration })
  const required = (value: unknown): PollingDefaults =>
    read(value) ?? reject('an options object (timeout, interval)', value)
  Object.assign(defaults(), readArguments('setPollingDefaults', [required], args, setPollingDefaults)[0])
}
