// `every`, which becomes `toAllPass`, and `some` and `find`, which become `toContainElementSatisfying`.

import type { Context, Node } from '../syntax'
import { initialValueOf } from '../variables'
import { functionBehind, needsOnlyItem, returnsBoolean, seemsToChangeState } from './callbacks'
import { assertedBoolean, methodCallIn, type Rewriter, type Risk, type WeakAssertion } from './weak-assertion'

const METHODS = new Map([
  ['every', 'toAllPass'],
  ['some', 'toContainElementSatisfying'],
  ['find', 'toContainElementSatisfying'],
])

/** Whether the assertion says that `find` found an item. `toBe(true)` would be about the item itself, so it does not count. */
function assertedFound(assertion: WeakAssertion): boolean | undefined {
  const { method, isNegated, expected } = assertion
  if (method === 'toBeDefined') return !isNegated
  if (method === 'toBeUndefined') return isNegated
  return expected ? undefined : assertedBoolean(assertion)
}

/** `every` and `some` skip the holes of `[1, , 2]` and `new Array(3)`. The matchers see undefined there. */
function hasHoles(list: Node, context: Context): boolean {
  const { type, elements, callee } = initialValueOf(list, context)
  return type === 'ArrayExpression' ? elements.includes(null) : callee?.name === 'Array'
}

export const rewriteSearch: Rewriter = (assertion, context) => {
  const call = methodCallIn(assertion.actual)
  const method = call && METHODS.get(call.name)
  const [argument, thisArgument] = call?.args ?? []
  if (!call || !method || !argument || thisArgument || hasHoles(call.receiver, context)) return undefined
  const isTrue = call.name === 'find' ? assertedFound(assertion) : assertedBoolean(assertion)
  const callback = functionBehind(argument, context)
  if (isTrue === undefined || !callback || !needsOnlyItem(callback, context)) return undefined

  const risk = (): Risk | undefined => {
    if (callback !== argument) return 'namedCallback'
    if (!returnsBoolean(callback)) return 'notBoolean'
    if (isTrue) return undefined
    // `every` stops at the first item that fails, and `toAllPass` goes on to list them all.
    if (call.name === 'every' && seemsToChangeState(callback, context)) return 'sideEffect'
    return call.name === 'find' && /Truthy|Falsy/.test(assertion.method) ? 'falsyItem' : undefined
  }
  return { subject: call.receiver, isNegated: !isTrue, method, argument, risk: risk() }
}
