// Follows a promise through the code around it, to see whether anything can wait for it.

import { isKnownArray, nameOfCall } from './known-values'
import {
  type Context,
  expressionYielding,
  functionAround,
  functionReturning,
  keyOf,
  methodCallingBack,
  type Node,
  withoutWrappers,
  withWrappers,
} from './syntax'

/** How a promise gets lost: by the statement that makes it, or by the method whose callback it is in. */
export type Loss = 'notAwaited' | 'inForEach' | 'inMap'

const COMBINES_PROMISES = /^Promise\.(all|allSettled|any|race)$/

/**
 * The promise that is built on this one, and so has to be awaited in its place: the result of `.finally(…)` on it, or
 * of a call such as `Promise.all([…])` around it. Undefined if there is no such promise.
 */
function promiseBuiltOn(promise: Node): Node | undefined {
  const { parent } = promise
  // `then` and `catch` are left out, because their callbacks may handle the failure.
  if (keyOf(parent) === 'finally' && parent.object === promise && parent.parent.callee === parent) return parent.parent
  const call = parent.type === 'ArrayExpression' ? parent.parent : parent
  return COMBINES_PROMISES.test(nameOfCall(call) ?? '') ? call : undefined
}

function outermostPromise(promise: Node): Node {
  const outer = promiseBuiltOn(promise) ?? expressionYielding(promise)
  return outer ? outermostPromise(outer) : promise
}

function isDiscarded(value: Node): boolean {
  const { type, operator } = value.parent
  const isLeftOfAnd = type === 'LogicalExpression' && operator === '&&'
  return type === 'ExpressionStatement' || type === 'SequenceExpression' || operator === 'void' || isLeftOfAnd
}

/** How the promise that a callback returns gets lost, if the callback is that of `forEach`, `map` or `flatMap`. */
function lossOfCallback(callback: Node, context: Context): Loss | undefined {
  const method = methodCallingBack(callback)
  const loop = withWrappers(callback).parent
  if (method === 'forEach') {
    // The `forEach` of a Node stream returns a promise that waits for the callbacks. That of an array does not.
    const isOnArray = isKnownArray(withoutWrappers(loop.callee).object, context)
    return isOnArray || lossOf(loop, context) ? 'inForEach' : undefined
  }
  if (method !== 'map' && method !== 'flatMap') return undefined
  // `await list.map(…)` awaits the array, and none of the promises in it.
  const { parent } = withWrappers(loop)
  const isOnlyArrayAwaited = parent.type === 'AwaitExpression' && isDiscarded(parent)
  return isOnlyArrayAwaited || lossOf(loop, context) ? 'inMap' : undefined
}

/** How the result of a call gets lost. A result that is stored or passed on may be awaited later, so it is not lost. */
export function lossOf(call: Node, context: Context): Loss | undefined {
  const promise = outermostPromise(call)
  const isAwaitedOrReturned = promise.parent.type === 'AwaitExpression' || functionReturning(promise) !== undefined
  if (!isAwaitedOrReturned && !isDiscarded(promise)) return undefined
  const callback = functionAround(promise)
  return (callback && lossOfCallback(callback, context)) ?? (isAwaitedOrReturned ? undefined : 'notAwaited')
}
