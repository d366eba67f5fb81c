import * as catalogue from '../../matchers'
import { once } from '../../runtime/once'
import { WAITING_NAMES } from '../asymmetric-waits'
import { type AnyMethod, meetMethod, methodFor } from '../method'
import { waitingMethod } from '../wait-method'
import { methodNameOf } from './names'
import { PLAIN_METHODS } from './plain-methods'

export type MethodTable = Record<string, AnyMethod>

/** The methods of some matchers, for those that are to have one. */
export function methodsOf(matchers: object, names: readonly string[]): MethodTable {
  const table: MethodTable = {}
  for (const [name, factory] of Object.entries(matchers)) {
    const method = methodNameOf(name)
    if (names.includes(method)) table[method] = methodFor(method, factory)
  }
  return table
}

/** The methods of the plain entries, those that share a name with the runner included. */
export const plainMethods: () => MethodTable = once(() => {
  const table: MethodTable = {
    toMeet: meetMethod('toMeet', false),
    toMeetAsync: meetMethod('toMeetAsync', true),
    toThrow: methodFor('toThrow', catalogue.throwError as (...args: unknown[]) => unknown),
    ...methodsOf(catalogue, PLAIN_METHODS),
  }
  for (const name of WAITING_NAMES) table[name] = waitingMethod(name)
  return table
})
