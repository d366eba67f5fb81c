import { type Answerer, interpret, LazyAnswer } from '../../core/answers'
import { only, type Prerequisite } from '../../core/definitions/engine'
import type { Answer, PartAnswer } from '../../core/matcher-types'
import { MATCH, type Outcome, threw } from '../../outcome/outcome'
import { awaiting, type Ending, refusedPromise } from '../../outcome/pauses'
import { asVerdict } from '../../outcome/verdict'
import type { Steps, Work } from '../../outcome/work'
import { hasClassSyntax } from '../../values/classes'
import { isFunction, isThenable } from '../../values/guards'

/**
 * Whether a value can be called. A class cannot: it would throw a TypeError, and `throwError` would pass for the wrong
 * reason.
 */
export const isCallable = (value: unknown): value is () => unknown => isFunction(value) && !hasClassSyntax(value)

export const NOT_CALLABLE = 'only a function can be called; wrap the code in () => …'

/**
 * The prerequisite of matchers that check a function. The compile-time checks of `nimble-matchers/strict` are generated
 * from the tag below.
 *
 * @judges a function
 */
export const aFunction: Prerequisite<() => unknown> = only(isCallable, NOT_CALLABLE)

export type Call = Ending | { readonly ending: 'promised'; readonly value: PromiseLike<unknown> }

/** Calls a function once. If it returned a promise, pass the result to `settled`. */
function callOnce(subject: () => unknown): Call {
  let value: unknown
  try {
    value = subject()
  } catch (thrown) {
    return { ending: 'threw', value: thrown }
  }
  return isThenable(value) ? { ending: 'promised', value } : { ending: 'returned', value }
}

/** Awaits the promise that a call returned. In a synchronous assertion it cannot, and the ending stays 'promised'. */
function* settled(call: Call): Steps<Call> {
  let result = call
  const keep = (ending: Ending): Work => {
    result = ending
    return MATCH
  }
  if (call.ending === 'promised') yield awaiting(call.value, keep, MATCH)
  return result
}

/**
 * The invalid outcome for a call that threw or returned a promise. `role` names the function in the message, and `loss`
 * says why a promise is a problem.
 */
export function faultOf(call: Call, role: string, loss = 'but it has to answer at once'): Outcome {
  return call.ending === 'promised' ? refusedPromise(`${role} returned a promise, ${loss}`) : threw(call.value, role)
}

/**
 * Calls a function and gives its result. If it throws, or its promise cannot be awaited, it gives an invalid outcome.
 */
export function* resultOf(action: () => unknown, role: string, loss?: string): Steps<Ending | Outcome> {
  const call = yield* settled(callOnce(action))
  return call.ending === 'returned' ? call : faultOf(call, role, loss)
}

/**
 * Calls `action`, and lets `next` judge how the call ended. An async assertion first awaits a returned promise.
 *
 * `watch` runs just before the call. The function that it returns runs when the call has ended or was cancelled.
 */
export function afterCall(action: () => unknown, next: (call: Call) => Answer, watch?: () => () => void): PartAnswer {
  // The call is put off until the matcher's `match` function has returned. While `match` runs, every answer that is
  // made, such as a `part(…)`, is noted, and `match` is blamed if it does not return one. The answers that the user's
  // function makes must not be counted against `match`.
  function* judgeCall(answerer: Answerer): Steps {
    const stopWatching = watch?.()
    let call: Call
    try {
      call = yield* settled(callOnce(action))
    } finally {
      stopWatching?.()
    }
    return interpret(next(call), answerer)
  }
  return new LazyAnswer('part', { members: [], judge: judgeCall })
}

/** Calls `action`, and lets `next` judge its result. It is invalid if `action` throws. */
export function withResult(action: () => unknown, role: string, next: (result: unknown) => Answer): PartAnswer {
  return afterCall(action, (call) => (call.ending === 'returned' ? next(call.value) : asVerdict(faultOf(call, role))))
}
