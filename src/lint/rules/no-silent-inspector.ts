import { callsOf } from '../assertions'
import { ERROR_MATCHERS } from '../names'
import { type Context, functionReturning, keyOf, type Node, passedOnTo, type Rule, withWrappers } from '../syntax'
import { readsOf } from '../variables'

const takesError = callsOf(ERROR_MATCHERS, 'toThrow')
const takesCase = callsOf(['beCase'])

/** The call that a node is an argument of. */
const callTaking = (node: Node): Node | undefined =>
  node.parent.type === 'CallExpression' && node.parent.arguments.includes(node) ? node.parent : undefined

/** The object that has a node as the value of that key. */
const objectHolding = (node: Node, key: string): Node | undefined =>
  keyOf(node.parent) === key && node.parent.value === node ? withWrappers(node.parent.parent) : undefined

function isInspector(callback: Node, context: Context): boolean {
  const labels = objectHolding(callback, 'errorHandler')
  if (!labels) {
    const call = callTaking(callback)
    return call?.arguments[2] === callback && takesCase(call, context)
  }
  return [labels, ...readsOf(labels, context)].some((use) => {
    const call = callTaking(objectHolding(use, 'threw') ?? use)
    return call !== undefined && takesError(call, context)
  })
}

/** The function that may return the `undefined` of an optional chain. */
function functionGiving(chain: Node): Node | undefined {
  for (let value: Node | undefined = chain; value; ) {
    const { parent }: Node = value
    const returning = functionReturning(value)
    if (returning) return returning
    // `&&` gives an undefined on its left, which `||` and `??` replace.
    if (parent.type === 'LogicalExpression' && parent.left === value)
      value = parent.operator === '&&' ? parent : undefined
    else value = parent.type === 'AwaitExpression' ? parent : passedOnTo(value)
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
      const callback = functionGiving(chain)
      if (callback && isInspector(withWrappers(callback), context)) context.report({ node: chain, messageId: 'silent' })
    },
  }),
}
