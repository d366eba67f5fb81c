import { assertionIn } from '../assertions'
import { ourExportCalledBy } from '../imports'
import { ASYNC_HELPERS, ASYNC_METHODS } from '../names'
import {
  expressionYielding,
  type Fixer,
  functionAround,
  functionReturning,
  keyOf,
  methodCallingBack,
  type Node,
  type Rule,
  withWrappers,
} from '../syntax'

interface Options {
  /** The methods of the project's own async matchers. */
  readonly methods?: readonly string[]
  /** Methods and helpers to leave alone. */
  readonly ignore?: readonly string[]
}

const NAMES = { type: 'array', items: { type: 'string' } }

/** The outermost expression that has the call's promise as its value. */
function promiseOf(call: Node): Node {
  let promise = call
  for (;;) {
    const { parent } = promise
    // Unlike `then` and `catch`, `finally` hands the verdict to nobody.
    const isFinally = keyOf(parent) === 'finally' && parent.object === promise && parent.parent.callee === parent
    const outer = isFinally ? parent.parent : expressionYielding(promise)
    if (!outer) return promise
    promise = outer
  }
}

function isDiscarded(promise: Node): boolean {
  const { type, operator } = promise.parent
  const isLeftOfAnd = type === 'LogicalExpression' && operator === '&&'
  return type === 'ExpressionStatement' || type === 'SequenceExpression' || operator === 'void' || isLeftOfAnd
}

/** Nothing waits for the callback of `forEach`, so it does not help to await or return a promise there. */
function isLostInForEach(promise: Node): boolean {
  const isWaitedFor = promise.parent.type === 'AwaitExpression' || functionReturning(promise) !== undefined
  return methodCallingBack(functionAround(promise)) === 'forEach' && (isWaitedFor || isDiscarded(promise))
}

export const awaitAsync: Rule = {
  meta: {
    type: 'problem',
    docs: { description: 'Await the methods and helpers that take time' },
    messages: {
      notAwaited: '{{name}} takes time, and its promise is thrown away. Await it in an async function, or return it.',
      inForEach: 'forEach does not wait for {{name}}. Await it in a for…of loop, or use map and await Promise.all.',
    },
    schema: [{ type: 'object', properties: { methods: NAMES, ignore: NAMES }, additionalProperties: false }],
    fixable: 'code',
  },
  create(context) {
    const { methods = [], ignore = [] } = (context.options[0] ?? {}) as Options
    const watched = (names: readonly string[]): Set<string> => new Set(names.filter((name) => !ignore.includes(name)))
    const [asyncMethods, asyncHelpers] = [watched([...ASYNC_METHODS, ...methods]), watched(ASYNC_HELPERS)]
    return {
      CallExpression(call) {
        const assertion = assertionIn(call, context, asyncMethods)
        const name = assertion?.method ?? ourExportCalledBy(call, context)
        if (name === undefined || (assertion ? assertion.isAsymmetric : !asyncHelpers.has(name))) return
        const promise = promiseOf(call)
        if (isLostInForEach(promise)) context.report({ node: call, messageId: 'inForEach', data: { name } })
        else if (isDiscarded(promise)) {
          const isWholeCure = withWrappers(call).parent.type === 'ExpressionStatement' && functionAround(call)?.async
          const fix = isWholeCure ? (fixer: Fixer) => fixer.insertTextBefore(call, 'await ') : null
          context.report({ node: call, messageId: 'notAwaited', data: { name }, fix })
        }
      },
    }
  },
}
