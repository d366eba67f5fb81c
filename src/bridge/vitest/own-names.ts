// Vitest has some of jest-extended's names itself. They stay Vitest's under the `/extended` entry, except for the calls
// that Vitest passes without looking, and the asymmetric forms that it lacks.

import { isArray } from '../../runtime/intrinsics'
import { isFunction, isThenable, silence, tagOf } from '../../values/guards'
import { replayOf } from '../shared/replay'
import { type AskOwner, type Router, routerBy, type SharedCall } from '../shared/route'
import { quietly } from '../shared/shared-names'

/** The text of a call's failure, or '' if it passes. That shows whether a user has replaced Vitest's method. */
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

/** Vitest takes any value to be one of an empty list. */
const toBeOneOf: Router = (call, askOwner) => {
  const route = routeEmptyList(call, askOwner)
  return route.isOurs ? { ...route, args: [[]] } : route
}

const PROBE = 'the message of this call'

/** Vitest takes a promise for a truthy answer. The predicate is called here, once, and the method gets its result. */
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
