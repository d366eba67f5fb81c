// Recognises the runner's `expect`, under any name that a test gives it.

import { importBehind } from './imports'
import { type Context, keyOf, type Node, withoutWrappers } from './syntax'
import { declarationOf, initialValueOf, MAX_VARIABLES_FOLLOWED } from './variables'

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
