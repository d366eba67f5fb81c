import { assertionIn } from '../assertions'
import { ourExportCalledBy } from '../imports'
import { MATCHERS, METHODS } from '../names'
import { type Context, expressionYielding, keyOf, type Node, type Rule } from '../syntax'
import { readsOf } from '../variables'

const EQUALITIES = new Set(['toEqual', 'toStrictEqual', 'toMatchObject'])
const CONTAINING = new Set(['objectContaining', 'arrayContaining', 'arrayOf'])
const OUR_VALUES = new Set<string | undefined>(MATCHERS)
const OUR_FORMS = new Set(METHODS)
const LITERALS = /^(Property|(Object|Array)Expression|SpreadElement)$/

const isOurMatcher = (call: Node, context: Context): boolean =>
  OUR_VALUES.has(ourExportCalledBy(call, context)) || assertionIn(call, context, OUR_FORMS)?.isAsymmetric === true

/** The next larger part of an expected value: an object, an array, `.and(…)` or `expect.objectContaining(…)`. */
function holderOf(node: Node, context: Context): Node | undefined {
  const { parent } = node
  if (LITERALS.test(parent.type)) return parent
  if (parent.object === node && /^(and|or)$/.test(keyOf(parent) ?? '')) return parent.parent
  if (parent.type === 'CallExpression') return assertionIn(parent, context, CONTAINING) && parent
  return expressionYielding(node)
}

/** The whole expected value that a nested matcher is part of. */
function expectedAround(node: Node, context: Context): Node {
  let expected = node
  for (let outer = holderOf(node, context); outer; outer = holderOf(outer, context)) expected = outer
  return expected
}

/** The name of the method, if a node is the argument of a negated equality. */
function negatedEqualityOf({ parent }: Node, context: Context): string | undefined {
  const assertion = parent.type === 'CallExpression' ? assertionIn(parent, context, EQUALITIES) : undefined
  return assertion?.modifiers.includes('not') ? assertion.method : undefined
}

export const noNegatedNesting: Rule = {
  meta: {
    type: 'problem',
    docs: { description: "Do not nest a matcher in the runner's negated equality, where an invalid verdict passes" },
    messages: {
      nested:
        'Inside .not.{{method}}, a subject that this matcher cannot judge passes. Write .not.{{ours}}, which fails then.',
    },
    schema: [],
  },
  create: (context) => ({
    CallExpression(call) {
      if (!isOurMatcher(call, context)) return
      const expected = expectedAround(call, context)
      for (const use of [expected, ...readsOf(expected, context).map((read) => expectedAround(read, context))]) {
        const method = negatedEqualityOf(use, context)
        if (method === undefined) continue
        const ours = { toEqual: 'toMeet(equal(…))', toStrictEqual: 'toMatchDeeply(…)' }[method] ?? 'toHaveProperties(…)'
        context.report({ node: use === expected ? call : use, messageId: 'nested', data: { method, ours } })
      }
    },
  }),
}
