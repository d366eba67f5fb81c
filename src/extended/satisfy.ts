import { type Answer, invalid, type Matcher } from '../index'
import { aFunction } from './arguments'
import { anySubject, defineBuiltIn, isThenable, nameOfCallback } from './internals'

export const RETURNED_PROMISE =
  'the predicate returned a promise, which is always truthy; use toMeetAsync, with allPass for a list'

/** `toSatisfy`, with the answer that it gives for a predicate that returns `undefined`. */
export const satisfyWith = (onUndefined: () => Answer): ((predicate: (value: never) => unknown) => Matcher) =>
  defineBuiltIn({
    name: 'toSatisfy',
    args: [aFunction],
    prerequisite: anySubject,
    match(actual: unknown, predicate: (value: never) => unknown) {
      const result = predicate(actual as never)
      if (isThenable(result)) return invalid(RETURNED_PROMISE)
      return result === undefined ? onUndefined() : !!result
    },
    message: (predicate) => `satisfy ${nameOfCallback(predicate as (value: unknown) => unknown)}`,
  })

/** Jest refuses `undefined` from jest-extended's method, but `expect.not.toSatisfy((user) => user.banned)` takes it for false. */
export const toSatisfyAsForm = satisfyWith(() => false)
