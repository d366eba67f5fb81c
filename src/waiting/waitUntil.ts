import { aCallback, options, type Reader, readArguments, reject } from '../core/arguments'
import { print } from '../print/print'
import { isNil, isThenable } from '../values/guards'
import { isError } from '../values/kinds'
import { callSiteOf, withCallSite } from './call-site'
import { type ProbeResult, poll } from './poll'
import { aDuration, describeTimeout, timingOf } from './time/options'
import { describePendingTimers } from './time/timers'
import { cancellation, watched } from './watched-promise'

/** Ends the wait. Any argument other than `null` or `undefined` makes it fail. */
export type Done = (error?: unknown) => void

export interface WaitUntilOptions {
  /**
   * How long to wait, in real milliseconds.
   *
   * @default 1000, or what `setPollingDefaults` has set
   */
  readonly timeout?: number | undefined
}

const anAction: Reader<(done: Done) => unknown> = (value) => {
  const action = aCallback(value)
  return action.length > 0
    ? action
    : reject('a callback that takes done', value, 'to wait for a condition, use toEventually')
}

/** Settles when the action calls `done`, throws or rejects. */
function start(action: (done: Done) => unknown, callSite: Error): Promise<void> {
  let done: Done = () => undefined
  const finished = new Promise<void>((resolve, fail) => {
    done = (error) => {
      if (isNil(error)) resolve()
      else
        fail(
          isError(error)
            ? error
            : withCallSite(new Error(`waitUntil: done was called with ${print(error)}`, { cause: error }), callSite),
        )
    }
  })
  // A throw after done(error) would leave this rejection unhandled.
  finished.catch(() => undefined)
  const returned = action(done)
  return isThenable(returned) ? Promise.race([Promise.resolve(returned).then(() => finished), finished]) : finished
}

/**
 * Calls your function with a `done` callback, and resolves when `done()` is called. It rejects if `done` is given an
 * error, if your function throws, or at the timeout. It moves fake timers forward while it waits.
 */
export function waitUntil(action: (done: Done) => unknown, options?: WaitUntilOptions): Promise<void>
export function waitUntil(...args: unknown[]): Promise<void> {
  const [action, given] = readArguments('waitUntil', [anAction, options({ timeout: aDuration })], args, waitUntil)
  const timing = timingOf(given)
  const callSite = callSiteOf(waitUntil)
  let probed: ProbeResult | undefined
  const keep = (seen: ProbeResult): boolean => {
    probed = seen
    return true
  }
  const { result, cancel } = poll(() => start(action, callSite), keep, timing)
  const finished = result.then(({ ending, thrown, advanced = 0 }) => {
    if (ending === 'cancelled') throw cancellation()
    if (ending === 'broken') throw thrown
    if (!probed) {
      const lines = [
        `waitUntil: done was not called within ${describeTimeout(timing.timeout)}`,
        describePendingTimers(advanced),
      ]
      throw withCallSite(new Error(lines.filter(Boolean).join('\n')), callSite)
    }
    if (probed.threw) throw probed.value
  })
  return watched(finished, { name: 'waitUntil', callSite, runnerLinks: 0, cancel })
}
