// The CommonJS build replaces this file with stubs that set up extended.cjs at their first call. A stub can stand only
// for a function, so this file can export only functions. The build does the same with src/bridge/late.ts.

import { type AnyMethod, isAsymmetricCall, methodFor, type RunnerContext } from './internals'
import * as matchers from './matchers'
import { toSatisfyAsForm } from './satisfy'

type Factory = (...args: unknown[]) => unknown

/**
 * The function that makes the matcher for a method's asymmetric form. That is the form that is called on `expect`
 * itself and nested in an expected value, such as `expect.toBeArray()`.
 */
export const factoryOfForm = (name: string): Factory =>
  name === 'toSatisfy' ? (toSatisfyAsForm as Factory) : Reflect.get(matchers, name)

/**
 * Makes one of jest-extended's methods from its name. The runner calls that method both for `expect(x).toBeArray()` and
 * for the asymmetric form, `expect.toBeArray()`.
 */
export function extendedMethod(name: string): AnyMethod {
  const factory: Factory = Reflect.get(matchers, name)
  const method = methodFor(name, factory)
  if (factoryOfForm(name) === factory) return method
  const form = methodFor(name, factoryOfForm(name))
  return function (actual, ...args) {
    return (isAsymmetricCall(this as RunnerContext) ? form : method).call(this, actual, ...args)
  }
}
