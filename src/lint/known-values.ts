// What the source alone shows about a value. The rules have no type information, so `false` here means "not sure".

import { importBehind } from './imports'
import { type Context, keyOf, type Node, stringIn, withoutWrappers } from './syntax'
import { declarationOf, initialValueOf, isGlobal } from './variables'

/** Gives `Object.keys` for `Object.keys(env)`, and `String` for `String(id)`. */
export function nameOfCall(node: Node): string | undefined {
  if (node.type !== 'CallExpression') return undefined
  const callee = withoutWrappers(node.callee)
  if (callee.type === 'Identifier') return callee.name
  return callee.object?.type === 'Identifier' ? `${callee.object.name}.${keyOf(callee)}` : undefined
}

const ARRAY_MAKERS = new Set<string | undefined>(['Object.keys', 'Object.values', 'Object.entries', 'Array.from'])

/** Whether evaluating this very expression makes an array, which nothing else can hold yet. */
export const isNewArray = (node: Node): boolean => node.type === 'ArrayExpression' || ARRAY_MAKERS.has(nameOfCall(node))

export const isKnownArray = (node: Node, context: Context): boolean => isNewArray(initialValueOf(node, context))

export function isKnownRegExp(expression: Node, context: Context): boolean {
  const node = initialValueOf(expression, context)
  return node.regex !== undefined || (node.type === 'NewExpression' && node.callee.name === 'RegExp')
}

/** Whether an expression is a class that this file declares, or a global or an import with a name like `RangeError`. */
export function isKnownErrorClass(expression: Node, context: Context): boolean {
  const node = initialValueOf(expression, context)
  if (node.type !== 'Identifier') return node.type === 'ClassExpression'
  if (declarationOf(node, context)?.parent.type === 'ClassDeclaration') return true
  const isGlobalOrImported = isGlobal(node.name, node, context) || importBehind(node, context) !== undefined
  return isGlobalOrImported && /(Error|Exception)$/.test(node.name)
}

/** Variables are not followed here, since `const a = b + 1, b = a + 1` would never end. */
function isStringExpression(node: Node): boolean {
  if (node.type === 'BinaryExpression' && node.operator === '+')
    return isStringExpression(node.left) || isStringExpression(node.right)
  return stringIn(node) !== undefined || node.type === 'TemplateLiteral' || nameOfCall(node) === 'String'
}

export const isKnownString = (node: Node, context: Context): boolean =>
  isStringExpression(initialValueOf(node, context))
