import * as catalogue from '../matchers'
import { WAITING_NAMES } from './asymmetric-waits'
import type { RunnerMethod, RunnerResult } from './context'
import { meetMethod, methodFor } from './method'
import { methodNameOf } from './names'
import { PLAIN_METHODS } from './plain-methods'
import { waitingMethod } from './wait-method'

export type MethodTable = Record<string, RunnerMethod<RunnerResult | Promise<RunnerResult>>>

/** Every method, those that share a name with the runner included. */
export function allMethods(): MethodTable {
  const table: MethodTable = {
    toMeet: meetMethod('toMeet', false),
    toMeetAsync: meetMethod('toMeetAsync', true),
    toThrow: methodFor('toThrow', catalogue.throwError as (...args: unknown[]) => unknown),
  }
  for (const [name, factory] of Object.entries(catalogue)) {
    const method = methodNameOf(name)
    if (!PLAIN_METHODS.includes(method)) continue
    table[method] = methodFor(method, factory as (...args: unknown[]) => unknown)
  }
  for (const name of WAITING_NAMES) table[name] = waitingMethod(name)
  return table
}
