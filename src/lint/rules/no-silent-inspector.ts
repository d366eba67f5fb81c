import { recognizerFor } from '../assertions'
import { ERROR_MATCHERS } from '../names.generated'
import {
  type Context,
  expressionYielding,
  functionReturning,
  keyOf,
  type Node,
  type Rule,
  withWrappers,
} from '../syntax'
import { readsOf } from '../variables'

const takesError = recognizerFor(ERROR_MATCHERS, 'toThrow')
const takesCase = recognizerFor(['beCase'])

const callWithArgument = (node: Node): Node | undefined =>
  node.parent.type === 'CallExpression' && node.parent.arguments.includes(node) ? node.parent : undefined

/** Gives the object literal `{ [key]: node }`, if that is where the node stands. */
const objectHolding = (node: Node, key: string): Node | undefined =>
  keyOf(node.parent) === key && node.parent.value === node ? withWrappers(node.parent.parent) : undefined

/**
 * An inspector is the callback of `errorHandler` or `beCase`. Such a callback is allowed to make assertions and return
 * nothing. So if it returns undefined, that counts as a pass.
 */
function isInspector(callback: Node, context: Context): boolean {
  const labels = objectHolding(callback, 'errorHandler')
  if (!labels) {
    const call = callWithArgument(callback)
    return call?.arguments[2] === callback && takesCase(call, context)
  }
  return [labels, ...readsOf(labels, context)].some((use) => {
    const call = callWithArgument(objectHolding(use, 'threw') ?? use)
    return call !== undefined && takesError(call, context)
  })
}

/** The function that returns undefined when this optional chain stops early. */
function functionReturningChain(chain: Node): Node | undefined {
  for (let value: Node | undefined = chain; value; ) {
    const { parent }: Node = value
    const returning = functionReturning(value)
    if (returning) return returning
    // `undefined && other` is still undefined, while `||` and `??` replace it.
    if (parent.type === 'LogicalExpression' && parent.left === value)
      value = parent.operator === '&&' ? parent : undefined
    else value = parent.type === 'AwaitExpression' ? parent : expressionYielding(value)
  }
  return undefined
}

export const noSilentInspector: Rule = {
  meta: {
    type: 'problem',
    docs: { description: 'Do not return an optional chain from an inspector, where undefined passes' },
    messages: {
      silent:
        'An inspector that returns undefined passes, and this chain may give that. Compare it, as in … === true, or assert on it.',
    },
    schema: [],
  },
  create: (context) => ({
    ChainExpression(chain) {
      const callback = functionReturningChain(chain)
      if (callback && isInspector(withWrappers(callback), context)) context.report({ node: chain, messageId: 'silent' })
    },
  }),
}
