// `instanceof`, `typeof` and `Array.isArray`, which become `toBeKindOf`.

import { nameOfCall } from '../known-values'
import { type Context, keyOf, type Node, stringIn, withoutWrappers } from '../syntax'
import { initialValueOf, isGlobal } from '../variables'
import { assertedBoolean, methodCallIn, type Rewrite, type Rewriter } from './weak-assertion'

/**
 * The class for each result of `typeof`. `'object'` and `'undefined'` are left out, because no class covers exactly the
 * values that give those results.
 */
const CLASS_OF_TYPE = new Map<string | undefined, string>([
  ['string', 'String'],
  ['number', 'Number'],
  ['boolean', 'Boolean'],
  ['bigint', 'BigInt'],
  ['symbol', 'Symbol'],
  ['function', 'Function'],
])

/** `!(x instanceof Dog)` is true for null and undefined, but `.not.toBeKindOf(Dog)` fails on them. */
const kindOf = (subject: Node, argument: Node | string, isKind: boolean): Rewrite => ({
  subject,
  isNegated: !isKind,
  method: 'toBeKindOf',
  argument,
  risk: isKind ? undefined : 'nil',
})

/** `instanceof` also takes a bound function, a generator or an object with `Symbol.hasInstance`. `toBeKindOf` does not. */
function looksLikeClass(expression: Node, context: Context): boolean {
  const node = withoutWrappers(expression)
  const value = initialValueOf(node, context)
  if (value.type === 'ObjectExpression' || (value.type === 'CallExpression' && keyOf(value.callee) === 'bind'))
    return false
  return /^[A-Z]/.test((node.type === 'Identifier' ? node.name : keyOf(node)) ?? '')
}

export const rewriteInstanceOf: Rewriter = (assertion, context) => {
  const { operator, left, right } = assertion.actual
  const isKind = assertedBoolean(assertion)
  if (operator !== 'instanceof' || isKind === undefined) return undefined
  const rewrite = kindOf(left, right, isKind)
  return looksLikeClass(right, context) ? rewrite : { ...rewrite, risk: rewrite.risk ?? 'notClass' }
}

function kindOfType(typeOf: Node, type: Node | undefined, isKind: boolean, context: Context): Rewrite | undefined {
  const className = CLASS_OF_TYPE.get(stringIn(type))
  if (typeOf.operator !== 'typeof' || !className || !isGlobal(className, typeOf, context)) return undefined
  return kindOf(typeOf.argument, className, isKind)
}

/** Reads `expect(typeof id).toBe('string')` and `expect(typeof id === 'string').toBe(true)`. */
export const rewriteTypeOf: Rewriter = (assertion, context) => {
  const { actual, expected, isNegated } = assertion
  if (!/^[=!]==?$/.test(actual.operator ?? '')) return kindOfType(actual, expected, !isNegated, context)
  const isTrue = assertedBoolean(assertion)
  if (isTrue === undefined) return undefined
  return kindOfType(actual.left, actual.right, isTrue === actual.operator.startsWith('='), context)
}

export const rewriteIsArray: Rewriter = (assertion, context) => {
  const { actual } = assertion
  if (nameOfCall(actual) !== 'Array.isArray' || !isGlobal('Array', actual, context)) return undefined
  const [subject, ...others] = methodCallIn(actual)?.args ?? []
  const isKind = assertedBoolean(assertion)
  return subject && others.length === 0 && isKind !== undefined ? kindOf(subject, 'Array', isKind) : undefined
}
