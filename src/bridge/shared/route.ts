// How a call of a shared name gets to its owner.

import type { RunnerContext, RunnerMethod, RunnerResult } from '../context'

/** A call of a method. */
export interface SharedCall {
  readonly actual: unknown
  readonly args: readonly unknown[]
  /** The subject is the reason of a promise, after `.rejects`. */
  readonly isRejection?: boolean
}

/** Who gets a call, and with what. */
export interface Route extends SharedCall {
  readonly isOurs: boolean
}

/** Calls the other owner of a name as a plain assertion, and gives or throws the text of its failure. */
export type AskOwner = (call: SharedCall) => unknown

export type Router = (call: SharedCall, askOwner: AskOwner) => Route

/** A value that throws when it is looked at, such as a revoked proxy, stays with the owner. */
export function routerBy(isOurs: (call: SharedCall, askOwner: AskOwner) => boolean): Router {
  return (call, askOwner) => {
    try {
      return { ...call, isOurs: isOurs(call, askOwner) }
    } catch {
      return { ...call, isOurs: false }
    }
  }
}

/** One method for `expect.extend` that hands each call to ours or to the owner's. */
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
