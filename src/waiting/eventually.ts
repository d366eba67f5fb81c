import { aCondition, aSubject, readArguments } from '../core/arguments'
import { assertionError } from '../core/failure'
import type { AsyncProof, Known, Settled } from '../core/matcher-types'
import { callSiteOf, withCallSite } from './call-site'
import { type PollingOptions, pollingOptions, timingOf } from './time/options'
import { wait } from './wait'
import { watched } from './watched-promise'

/**
 * The type of the value that a wait checks: the awaited result if the subject is a function, or else the subject
 * itself.
 */
export type Probed<Subject> = Subject extends (...args: never) => infer Value
  ? Settled<Value>
  : Subject extends PromiseLike<unknown>
    ? unknown
    : Subject

/**
 * Waits as `toEventually` does, without `expect`, and resolves to the value that matched. The first argument is a
 * function that returns the value to check, or an object that changes.
 */
export function eventually<Value, Narrowed = unknown>(
  probe: () => Value,
  condition: AsyncProof<Known<Awaited<Value>>, Narrowed>,
  options?: PollingOptions,
): Promise<Awaited<Value> & Narrowed>
export function eventually<Value extends object, Narrowed = unknown>(
  probe: Value,
  condition: AsyncProof<Known<Probed<Value>>, Narrowed> | NoInfer<Value>,
  options?: PollingOptions,
): Promise<Value & Narrowed>
export function eventually(...args: unknown[]): Promise<unknown> {
  const [probe, check, given] = readArguments('eventually', [aSubject, aCondition, pollingOptions], args, eventually)
  const callSite = callSiteOf(eventually)
  const { ending, cancel } = wait(probe, check, { kind: 'reach', wanted: 'match' }, timingOf(given))
  const result = ending.then(({ value, failure }) => {
    if (failure) throw withCallSite(assertionError(failure(), eventually), callSite)
    return value
  })
  return watched(result, { name: 'eventually', callSite, runnerLinks: 0, cancel })
}
