import type { Host, Tester, WaitStart } from '../../host/services'
import { isError } from '../../values/kinds'
import { callSiteOf, withCallSite } from '../../waiting/call-site'
import { watched } from '../../waiting/watched-promise'
import type { RunnerContext, RunnerMethod } from '../context'

export type BunMethod = (this: unknown, ...args: unknown[]) => unknown

/** The call of a method that is under way. */
interface Dispatch {
  /** Whether Bun has handed it to our method yet. */
  isTaken: boolean
  wait?: WaitStart
}

let dispatch: Dispatch | undefined

/** Bun has no registry. Its testers and its equality are found only in the context of a method. */
interface BunContext {
  readonly customTesters: readonly Tester[]
  equals(actual: unknown, expected: unknown): boolean
}

let latestContext: BunContext | undefined

export const BUN_EQUALITY: Pick<Host, 'testers' | 'equals'> = {
  testers: () => latestContext?.customTesters ?? [],
  equals: (actual, expected) => (latestContext as BunContext).equals(actual, expected),
}

/** Keeps a wait that a method has begun, until Bun returns the promise that the user gets. */
export function takeOver(wait: WaitStart): void {
  if (dispatch) dispatch.wait = wait
}

/** Bun's context is alike in a method and in an asymmetric form. Only a method comes through a dispatcher, which tells them apart. */
export function adapted(method: RunnerMethod<unknown>): RunnerMethod<unknown> {
  return function (actual, ...args) {
    const { isNot, promise, utils } = this as RunnerContext
    latestContext = this as BunContext
    const isMethod = dispatch?.isTaken === false
    if (dispatch) dispatch.isTaken = true
    const context: RunnerContext = { isNot, utils, promise: promise || (isMethod ? '' : undefined) }
    return method.call(context, actual, ...args)
  }
}

/** Bun would show the dispatcher's line for the user's. */
function located(thrown: unknown, callee: CallableFunction): unknown {
  if (isError(thrown)) Error.captureStackTrace(thrown, callee)
  return thrown
}

/** Applies a method to the live assertion, and watches the promise that it returns. */
export function bunDispatcher(ours: BunMethod, choose: (args: readonly unknown[]) => BunMethod): BunMethod {
  return function dispatchMethod(...args) {
    const outer = dispatch
    const method = choose(args)
    // Bun's own `toThrow` runs the user's code, whose asymmetric forms are no calls of a method.
    const own: Dispatch = { isTaken: method !== ours }
    dispatch = own
    try {
      const result = Reflect.apply(method, this, args)
      if (!own.wait) return result
      // Bun drops the frame of a method that ends in a call, so the call site that it took is empty.
      const wait = { ...own.wait, callSite: callSiteOf(dispatchMethod) }
      const atUsersLine = (thrown: unknown): never => {
        throw isError(thrown) ? withCallSite(new Error(thrown.message), wait.callSite) : thrown
      }
      return watched((result as Promise<unknown>).catch(atUsersLine), wait)
    } catch (thrown) {
      throw located(thrown, dispatchMethod)
    } finally {
      dispatch = outer
    }
  }
}
