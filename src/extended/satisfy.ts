import { type Answer, invalid, type Matcher } from '../index'
import { aFunction } from './arguments'
import { anySubject, defineBuiltIn, isThenable, nameOfCallback } from './internals'

export const RETURNED_PROMISE =
  'the predicate returned a promise, which is always truthy; use toMeetAsync, with allPass for a list'

/** Defines `toSatisfy`. `onUndefined` gives the answer for when the predicate returns `undefined`. */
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

/**
 * `toSatisfy` for the asymmetric form, as in `expect.not.toSatisfy((user) => user.banned)`. Here a predicate that
 * returns `undefined` counts as false. The ordinary method differs, because Jest refuses `undefined` as the result of
 * jest-extended's `expect(x).toSatisfy(…)`.
 */
export const toSatisfyAsForm = satisfyWith(() => false)
