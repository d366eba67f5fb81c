// `toResolve` and `toReject` have no timeout of their own. They wait for as long as the test does.

import { type Answer, type AsyncMatcher, matched, mismatch, print, withFacts } from '../../index'
import { defineAsyncBuiltIn, isThenable, only, thrownFacts } from '../internals'

const aPromise = only(isThenable, 'only a promise settles; if this is an async function, call it')

async function judgeSettlement(promise: PromiseLike<unknown>, isToResolve: boolean): Promise<Answer> {
  let value: unknown
  try {
    value = await promise
  } catch (reason) {
    return withFacts(!isToResolve || mismatch('it rejected'), thrownFacts(reason))
  }
  return (isToResolve ? matched : mismatch)(() => `it fulfilled with ${print(value)}`)
}

/** Passes for a promise that fulfils. Await it. */
export const toResolve: () => AsyncMatcher = defineAsyncBuiltIn({
  name: 'toResolve',
  args: [],
  prerequisite: aPromise,
  match: (promise: PromiseLike<unknown>) => judgeSettlement(promise, true),
  message: 'resolve',
})

/** Passes for a promise that rejects. Await it. */
export const toReject: () => AsyncMatcher = defineAsyncBuiltIn({
  name: 'toReject',
  args: [],
  prerequisite: aPromise,
  match: (promise: PromiseLike<unknown>) => judgeSettlement(promise, false),
  message: 'reject',
})
