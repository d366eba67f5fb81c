import { invalid, type Verdict } from '../../outcome/verdict'
import { print } from '../../print/print'
import { isFunction, isThenable } from '../../values/guards'
import { settlesWithin } from '../../waiting/time/deadline'
import { describeTimeout } from '../../waiting/time/options'
import { describePendingTimers } from '../../waiting/time/timers'
import { errorLines } from '../arguments'

export interface Settlement {
  readonly state: 'fulfilled' | 'rejected' | 'pending'
  readonly value?: unknown
}

/**
 * The prerequisite of matchers that check a promise. The compile-time checks of `nimble-matchers/strict` are generated
 * from the tag below.
 *
 * @judges a promise
 */
export function aPromise(actual: unknown): boolean | Verdict {
  return isThenable(actual) || invalid(`only a promise settles${isFunction(actual) ? '; call the function' : ''}`)
}

/** How a promise stands once it has settled, or the time is up. */
export async function settlementOf(
  promise: PromiseLike<unknown>,
  timeout: number,
  isHolding = false,
): Promise<Settlement> {
  const settling = Promise.resolve(promise).then(
    (value): Settlement => ({ state: 'fulfilled', value }),
    (value): Settlement => ({ state: 'rejected', value }),
  )
  return (await settlesWithin(settling, timeout, { isHolding })) ? settling : { state: 'pending' }
}

export function describeSettlement({ state, value }: Settlement): string[] {
  if (state === 'pending') return ['it was still pending']
  return state === 'rejected' ? errorLines('it rejected with', value) : [`it fulfilled with ${print(value)}`]
}

export const stillPending = (timeout: number): Verdict =>
  invalid([`it was still pending after ${describeTimeout(timeout)}`, describePendingTimers(timeout)].filter(Boolean))
