// Vitest has some of jest-extended's method names itself, such as `toBeOneOf`. Under the `/extended` entry, Vitest's
// methods still handle those names, with two exceptions. We take the calls that Vitest would pass without checking
// anything. We also add the asymmetric forms, as in `expect.toName(…)`, that Vitest lacks.

import { isArray } from '../../runtime/intrinsics'
import { isFunction, isThenable, silence, tagOf } from '../../values/guards'
import { replayOf } from '../shared/replay'
import { type AskOwner, type Router, routerBy, type SharedCall } from '../shared/route'
import { quietly } from '../shared/shared-names'

/**
 * Calls the method that had the name before us, and returns the text of its failure, or '' if it passes. The result of
 * a sample call shows whether that method is still Vitest's, or one that a user has put in its place.
 */
const failureOf = (call: SharedCall, askOwner: AskOwner): string =>
  quietly(() => {
    const result = askOwner(call)
    return isThenable(result) ? result : ''
  })

const isEmptyList = (list: unknown): boolean =>
  isArray(list) ? list.length === 0 : tagOf(list as object) === 'Set' && (list as Set<unknown>).size === 0

const routeEmptyList = routerBy(
  ({ args }, askOwner) => isEmptyList(args[0]) && failureOf({ actual: 1, args: [[]] }, askOwner) === '',
)

/** Vitest's `toBeOneOf([])` passes for any value. So a call with an empty list goes to our method. */
const toBeOneOf: Router = (call, askOwner) => {
  const route = routeEmptyList(call, askOwner)
  return route.isOurs ? { ...route, args: [[]] } : route
}

const PROBE = 'the message of this call'

/**
 * Vitest's `toSatisfy` passes if the predicate returns a promise, since a promise is truthy. So our method takes those
 * calls. To find out, the predicate is called here, once. The chosen method gets a stand-in that repeats the result.
 */
function toSatisfy(): Router {
  let isVitests: boolean | undefined
  return (call, askOwner) => {
    const [predicate, ...rest] = call.args
    isVitests ??= failureOf({ actual: 1, args: [() => false, PROBE] }, askOwner).includes(PROBE)
    if (!isVitests || !isFunction(predicate)) return { ...call, isOurs: false }
    const { standIn, hasThrown, value } = replayOf(predicate, call.actual)
    if (hasThrown || !isThenable(value)) return { ...call, isOurs: false, args: [standIn, ...rest] }
    silence(value)
    return { ...call, isOurs: true, args: [standIn] }
  }
}

/** Every call of the method is Vitest's. Sharing the name only gives it our asymmetric form. */
const onlyTheForm: Router = (call) => ({ ...call, isOurs: false })

export function routerForVitestName(name: string): Router | undefined {
  if (name === 'toBeOneOf') return toBeOneOf
  if (name === 'toSatisfy') return toSatisfy()
  return name.startsWith('toHaveBeenCalled') ? onlyTheForm : undefined
}
