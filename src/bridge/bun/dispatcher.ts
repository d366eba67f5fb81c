// Under Bun, each of our methods is wrapped in a "dispatcher" on the prototype of `expect(…)`. Only there can we tell a
// method from an asymmetric form, and reach the promise that the user gets.

import type { Host, Tester, WaitStart } from '../../host/services'
import { isError } from '../../values/kinds'
import { callSiteOf, withCallSite } from '../../waiting/call-site'
import { watched } from '../../waiting/watched-promise'
import type { RunnerContext, RunnerMethod } from '../context'

export type BunMethod = (this: unknown, ...args: unknown[]) => unknown

/** The call of one of our methods that is in progress. */
interface Dispatch {
  /** Whether our method has been entered yet. Any call after that comes from an asymmetric form inside it. */
  hasReachedMethod: boolean
  wait?: WaitStart
}

let dispatch: Dispatch | undefined

/** Bun gives out its testers and its equality only as `this` in a custom matcher. */
interface BunContext {
  readonly customTesters: readonly Tester[]
  equals(actual: unknown, expected: unknown): boolean
}

let latestContext: BunContext | undefined

export const BUN_EQUALITY: Pick<Host, 'testers' | 'equals'> = {
  testers: () => latestContext?.customTesters ?? [],
  equals: (actual, expected) => (latestContext as BunContext).equals(actual, expected),
}

/** Holds on to a wait that a method has started, until Bun has made the promise that the user gets. */
export function takeOver(wait: WaitStart): void {
  if (dispatch) dispatch.wait = wait
}

/**
 * Gives a method the `this` that Jest would. In Jest, `this.promise` is undefined in an asymmetric form such as
 * `expect.toName(…)`, which tells that from `expect(x).toName(…)`. Bun passes the same context for both kinds of call.
 */
export function withJestContext(method: RunnerMethod<unknown>): RunnerMethod<unknown> {
  return function (actual, ...args) {
    const { isNot, promise, utils } = this as RunnerContext
    latestContext = this as BunContext
    const isMethod = dispatch?.hasReachedMethod === false
    if (dispatch) dispatch.hasReachedMethod = true
    const context: RunnerContext = { isNot, utils, promise: promise || (isMethod ? '' : undefined) }
    return method.call(context, actual, ...args)
  }
}

/** Removes the dispatcher from an error's stack. Bun would show that frame as the user's line. */
function withoutDispatcher(thrown: unknown, callee: CallableFunction): unknown {
  if (isError(thrown)) Error.captureStackTrace(thrown, callee)
  return thrown
}

/**
 * Applies the chosen method to the user's assertion. If it starts a wait, its promise is watched for a forgotten
 * `await`.
 */
export function bunDispatcher(ours: BunMethod, choose: (args: readonly unknown[]) => BunMethod): BunMethod {
  return function dispatchMethod(...args) {
    const outer = dispatch
    const method = choose(args)
    // Bun's own `toThrow` calls the user's function. An asymmetric form in there must not be taken for this call.
    const own: Dispatch = { hasReachedMethod: method !== ours }
    dispatch = own
    try {
      const result = Reflect.apply(method, this, args)
      if (!own.wait) return result
      // Bun optimises tail calls, so the stack that the method captured is empty.
      const wait = { ...own.wait, callSite: callSiteOf(dispatchMethod) }
      const atUsersLine = (thrown: unknown): never => {
        throw isError(thrown) ? withCallSite(new Error(thrown.message), wait.callSite) : thrown
      }
      return watched((result as Promise<unknown>).catch(atUsersLine), wait)
    } catch (thrown) {
      throw withoutDispatcher(thrown, dispatchMethod)
    } finally {
      dispatch = outer
    }
  }
}
