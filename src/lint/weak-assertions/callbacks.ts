// An array method gives its callback the index too, and takes any truthy result for true. A matcher gives it only the
// item, and fails on a result that is no boolean. This file tells whether a callback could notice the difference.

import { nameOfCall } from '../known-values'
import { type Context, isFunction, keyOf, type Node, statementsOf } from '../syntax'
import { declarationOf, initialValueOf } from '../variables'

const BOOLEAN_OPERATOR = /^([=!]==?|[<>]=?|!|in|instanceof)$/
const BOOLEAN_METHOD = /^(includes|startsWith|endsWith|every|some|has|test)$/
const BOOLEAN_FUNCTION = /^(Boolean|Array\.isArray|Object\.(is|hasOwn)|Number\.is(Integer|SafeInteger|Finite|NaN))$/

/** Assignments, and the methods that change an array, a Set, a Map or an iterator. */
const CHANGING_TOKEN = /^(\+\+|--|([-+*/%&|^]|&&|\|\||\?\?)?=|push|pop|shift|unshift|splice|add|set|delete|next)$/

function isKnownBoolean(node: Node): boolean {
  switch (node.type) {
    case 'Literal':
      return typeof node.value === 'boolean'
    case 'BinaryExpression':
    case 'UnaryExpression':
      return BOOLEAN_OPERATOR.test(node.operator)
    case 'LogicalExpression':
      return isKnownBoolean(node.left) && isKnownBoolean(node.right)
    case 'ConditionalExpression':
      return isKnownBoolean(node.consequent) && isKnownBoolean(node.alternate)
    case 'CallExpression':
      return BOOLEAN_METHOD.test(keyOf(node.callee) ?? '') || BOOLEAN_FUNCTION.test(nameOfCall(node) ?? '')
    default:
      return false
  }
}

/**
 * Whether the source proves that a callback returns a boolean. A body in braces counts only if it has nothing but
 * variable declarations before its `return`. Any other statement might return something else.
 */
export function returnsBoolean(callback: Node): boolean {
  if (callback.body.type !== 'BlockStatement') return isKnownBoolean(callback.body)
  const first = statementsOf(callback).find(({ type }) => type !== 'VariableDeclaration')
  return first?.type === 'ReturnStatement' && first.argument !== null && isKnownBoolean(first.argument)
}

/** Whether a function is neither async nor a generator, and reads no argument but its first. */
export function needsOnlyItem(callback: Node, { sourceCode }: Context): boolean {
  const { params, async, generator } = callback
  if (async || generator || params.length > 1 || params[0]?.type === 'RestElement') return false
  return !sourceCode.getTokens(callback).some(({ value }) => value === 'arguments')
}

export const seemsToChangeState = (callback: Node, { sourceCode }: Context): boolean =>
  sourceCode.getTokens(callback.body).some(({ value }) => CHANGING_TOKEN.test(value))

/** The function that an argument is, if it is written in place or declared in this file. */
export function functionBehind(argument: Node, context: Context): Node | undefined {
  const value = initialValueOf(argument, context)
  if (isFunction(value)) return value
  const declaration = value.type === 'Identifier' ? declarationOf(value, context) : undefined
  return declaration?.parent.type === 'FunctionDeclaration' && declaration.parent.id === declaration
    ? declaration.parent
    : undefined
}
