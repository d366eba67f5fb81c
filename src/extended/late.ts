// The CommonJS build replaces this file with stubs that set up extended.cjs at their first call, as it does with
// src/bridge/late.ts. It can therefore export only functions.

import { type AnyMethod, isAsymmetricCall, methodFor, type RunnerContext } from './internals'
import * as matchers from './matchers'
import { toSatisfyAsForm } from './satisfy'

type Factory = (...args: unknown[]) => unknown

/** The function that makes the matcher behind an asymmetric form, such as `expect.toBeArray()`. */
export const factoryOfForm = (name: string): Factory =>
  name === 'toSatisfy' ? (toSatisfyAsForm as Factory) : Reflect.get(matchers, name)

/** Makes one of jest-extended's methods from its name. The runner calls it for the asymmetric form too. */
export function extendedMethod(name: string): AnyMethod {
  const factory: Factory = Reflect.get(matchers, name)
  const method = methodFor(name, factory)
  if (factoryOfForm(name) === factory) return method
  const form = methodFor(name, factoryOfForm(name))
  return function (actual, ...args) {
    return (isAsymmetricCall(this as RunnerContext) ? form : method).call(this, actual, ...args)
  }
}
