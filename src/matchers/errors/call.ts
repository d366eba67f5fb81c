import { type Answerer, interpret, LazyAnswer } from '../../core/answers'
import { only, type Prerequisite } from '../../core/definitions/engine'
import type { Answer, PartAnswer } from '../../core/matcher-types'
import { MATCH, type Outcome, threw } from '../../outcome/outcome'
import { awaiting, type Ending, refusedPromise } from '../../outcome/pauses'
import { asVerdict } from '../../outcome/verdict'
import type { Steps, Work } from '../../outcome/work'
import { hasClassSyntax } from '../../values/classes'
import { isFunction, isThenable } from '../../values/guards'

/** Calling a class throws for a reason that is not the one under test. */
export const isCallable = (value: unknown): value is () => unknown => isFunction(value) && !hasClassSyntax(value)

export const NOT_CALLABLE = 'only a function can be called; wrap the code in () => …'

export const aFunction: Prerequisite<() => unknown> = only(isCallable, NOT_CALLABLE)

export type Call = Ending | { readonly ending: 'promised'; readonly value: PromiseLike<unknown> }

/** Calls a function once. Hand a call that gave a promise to `settled`. */
function callOnce(subject: () => unknown): Call {
  let value: unknown
  try {
    value = subject()
  } catch (thrown) {
    return { ending: 'threw', value: thrown }
  }
  return isThenable(value) ? { ending: 'promised', value } : { ending: 'returned', value }
}

/** How a call ended, once its promise has settled. It is still "promised" where nothing can wait. */
function* settled(call: Call): Steps<Call> {
  let result = call
  const keep = (ending: Ending): Work => {
    result = ending
    return MATCH
  }
  if (call.ending === 'promised') yield awaiting(call.value, keep, MATCH)
  return result
}

/** Why a call gave no result. `role` is what a failure calls the function, and `loss` what is lost by not waiting. */
export function faultOf(call: Call, role: string, loss = 'but it has to answer at once'): Outcome {
  return call.ending === 'promised' ? refusedPromise(`${role} returned a promise, ${loss}`) : threw(call.value, role)
}

/** What a function gives, or why that cannot be judged. */
export function* resultOf(action: () => unknown, role: string, loss?: string): Steps<Ending | Outcome> {
  const call = yield* settled(callOnce(action))
  return call.ending === 'returned' ? call : faultOf(call, role, loss)
}

/**
 * The answer for how a call ends. A promise that it returns is awaited where the assertion can wait. `watch` runs just
 * before the call, and gives what to do when the call is over or cut off.
 */
export function afterCall(action: () => unknown, next: (call: Call) => Answer, watch?: () => () => void): PartAnswer {
  // The call is made once `match` has returned, so that answers which the user's code makes do not count as dropped.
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

/** The answer for what a function gives. It is invalid if the function throws. */
export function withResult(action: () => unknown, role: string, next: (result: unknown) => Answer): PartAnswer {
  return afterCall(action, (call) => (call.ending === 'returned' ? next(call.value) : asVerdict(faultOf(call, role))))
}
