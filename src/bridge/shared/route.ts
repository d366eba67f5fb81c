// A shared name, such as `toBeCloseTo`, is one that the runner or a plugin had before us. That earlier method is its
// "owner". A router decides, for each call, whether it goes to the owner or to us.

import type { RunnerContext, RunnerMethod, RunnerResult } from '../context'

export interface SharedCall {
  readonly actual: unknown
  readonly args: readonly unknown[]
  /** The subject is the reason of a promise, after `.rejects`. */
  readonly isRejection?: boolean
}

/**
 * A router's decision about one call. If `isOurs` is true, our method handles the call. Otherwise the method that had
 * the name before us does. The chosen method gets this `actual` and these `args`, which the router may have replaced.
 */
export interface Route extends SharedCall {
  readonly isOurs: boolean
}

/** Calls the owner without `.not`. Depending on the runner, the text of a failure is returned or thrown. */
export type AskOwner = (call: SharedCall) => unknown

export type Router = (call: SharedCall, askOwner: AskOwner) => Route

/**
 * Makes a router from a predicate that says whether a call is ours. If the predicate throws, as it may for a revoked
 * proxy, the call goes to the owner: the method that had the name before us.
 */
export function routerBy(isOurs: (call: SharedCall, askOwner: AskOwner) => boolean): Router {
  return (call, askOwner) => {
    try {
      return { ...call, isOurs: isOurs(call, askOwner) }
    } catch {
      return { ...call, isOurs: false }
    }
  }
}

/**
 * Joins our method and the earlier method of the same name, `owner`, into one for `expect.extend`. For each call,
 * `route` picks which of the two runs.
 */
export function routedMethod(
  route: Router,
  ours: RunnerMethod<unknown>,
  owner: RunnerMethod<unknown>,
): RunnerMethod<unknown> {
  return function (given, ...givenArgs) {
    const context = this as RunnerContext
    const askOwner: AskOwner = (call) =>
      (owner.call({ ...context, isNot: false }, call.actual, ...call.args) as RunnerResult).message()
    const call = { actual: given, args: givenArgs, isRejection: context.promise === 'rejects' }
    const { isOurs, actual, args } = route(call, askOwner)
    return (isOurs ? ours : owner).call(context, actual, ...args)
  }
}
