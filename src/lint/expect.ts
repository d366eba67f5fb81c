// Recognises the runner's `expect`, under any name that a test gives it.

import { importBehind } from './imports'
import { type Context, isFunction, keyOf, type Node, withoutWrappers } from './syntax'
import { declarationOf, initialValueOf, isGlobal, MAX_VARIABLES_FOLLOWED } from './variables'

/** `expect.soft(…)` and `expect.poll(…)` start an assertion, as `expect(…)` does. */
const VARIANTS = new Set<string | undefined>(['soft', 'poll'])

/** In Playwright, `expect.configure(…)` and `expect.extend(…)` return a new `expect`. */
const FACTORIES = new Set<string | undefined>(['configure', 'extend'])

/** Whether a variable is the `check` of `({ expect: check }) => …` or of `const { expect: check } = context`. */
function isDestructuredExpect(identifier: Node, context: Context): boolean {
  const property = declarationOf(identifier, context)?.parent
  return property?.type === 'Property' && keyOf(property) === 'expect'
}

function isNamedExpect(node: Node, context: Context): boolean {
  if (node.name === 'expect' || keyOf(node) === 'expect') return true
  if (node.type === 'Identifier' && isDestructuredExpect(node, context)) return true
  return importBehind(node, context)?.name === 'expect'
}

/** The expression that a node gets its `expect` from, if it has one: `base` for `base.soft` or `base.configure(…)`. */
function sourceOf(node: Node, context: Context): Node | undefined {
  if (node.type === 'MemberExpression') return VARIANTS.has(keyOf(node)) ? node.object : undefined
  if (node.type === 'CallExpression') {
    const callee = withoutWrappers(node.callee)
    return FACTORIES.has(keyOf(callee)) ? callee.object : undefined
  }
  const initial = initialValueOf(node, context)
  return initial === node ? undefined : initial
}

/** Whether an expression is `expect`, a variant such as `expect.soft`, or a variable that holds one of them. */
export function isExpect(expression: Node, context: Context): boolean {
  let next: Node | undefined = expression
  for (let step = 0; next && step < MAX_VARIABLES_FOLLOWED; step++) {
    const node = withoutWrappers(next)
    if (isNamedExpect(node, context)) return true
    next = sourceOf(node, context)
  }
  return false
}

/**
 * The modules whose `expect` has our methods. A runner's `expect` gets them from a set-up module such as
 * `nimble-matchers/vitest`. An `expect` that this package exports has them already.
 */
const HAS_OUR_METHODS = /^(vitest|@jest\/globals|bun:test|nimble-matchers\/.*)$/

/** Whether a variable is a function's parameter, or is destructured from one. */
function isParameter(node: Node, context: Context): boolean {
  const declaration = node.type === 'Identifier' ? declarationOf(node, context) : undefined
  const parameter = declaration?.parent.type === 'Property' ? declaration.parent.parent : declaration
  return parameter !== undefined && isFunction(parameter.parent) && parameter.parent.params.includes(parameter)
}

/**
 * Whether an `expect` is the global one, that of the test's context, or imported from a runner that we set up. Another
 * library's, such as that of `@playwright/test`, has `toBe` too but not our methods.
 */
export function hasOurMethods(callee: Node, context: Context): boolean {
  const node = keyOf(callee) === 'soft' ? callee.object : callee
  const imported = importBehind(node, context)
  if (imported) return HAS_OUR_METHODS.test(imported.module ?? '')
  if (node.type === 'MemberExpression') return isParameter(node.object, context)
  return node.type === 'Identifier' && (isGlobal(node.name, node, context) || isParameter(node, context))
}
