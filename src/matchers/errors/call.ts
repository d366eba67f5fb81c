import { only, type Prerequisite } from '../../core/definitions/engine'
import { MATCH, type Outcome, threw } from '../../outcome/outcome'
import { awaiting, type Ending, refusedPromise } from '../../outcome/pauses'
import type { Steps, Work } from '../../outcome/work'
import { hasClassSyntax } from '../../values/classes'
import { isFunction, isThenable } from '../../values/guards'

/** Calling a class throws for a reason that is not the one under test. */
export const isCallable = (value: unknown): value is () => unknown => isFunction(value) && !hasClassSyntax(value)

export const NOT_CALLABLE = 'only a function can be called; wrap the code in () => …'

export const aFunction: Prerequisite<() => unknown> = only(isCallable, NOT_CALLABLE)

export type Call = Ending | { readonly ending: 'promised'; readonly value: PromiseLike<unknown> }

/** Calls a function once. Hand a call that gave a promise to `settled`. */
export function callOnce(subject: () => unknown): Call {
  let value: unknown
  try {
    value = subject()
  } catch (thrown) {
    return { ending: 'threw', value: thrown }
  }
  return isThenable(value) ? { ending: 'promised', value } : { ending: 'returned', value }
}

/** How a call ended, once its promise has settled. It is still "promised" where nothing can wait. */
export function* settled(call: Call): Steps<Call> {
  let result = call
  const keep = (ending: Ending): Work => {
    result = ending
    return MATCH
  }
  if (call.ending === 'promised') yield awaiting(call.value, keep, MATCH)
  return result
}

/** What a function gives, or why that cannot be judged. `role` is what a failure calls the function. */
export function* resultOf(
  action: () => unknown,
  role: string,
  loss = 'but it has to answer at once',
): Steps<Ending | Outcome> {
  const call = yield* settled(callOnce(action))
  if (call.ending === 'promised') return refusedPromise(`${role} returned a promise, ${loss}`)
  return call.ending === 'threw' ? threw(call.value, role) : call
}
