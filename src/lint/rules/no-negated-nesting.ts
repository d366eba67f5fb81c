import { assertionIn, isOurMatcher } from '../assertions'
import { type Context, expressionYielding, keyOf, type Node, type Rule } from '../syntax'
import { readsOf } from '../variables'

/** The runner's methods that compare with nested matchers, each with what to write after `.not` instead. */
const REPLACEMENTS: Record<string, string> = {
  toEqual: 'toMeet(equal(…))',
  toStrictEqual: 'toMatchDeeply(…)',
  toMatchObject: 'toHaveProperties(…)',
  toContainEqual: 'toMeet(contain(…))',
  toHaveProperty: 'toMeet(haveProperty(…))',
  toHaveBeenCalledWith: 'toMeet(haveCall([…]))',
  toBeCalledWith: 'toMeet(haveCall([…]))',
  toHaveBeenLastCalledWith: 'toMeet([…]) on mock.lastCall',
  toHaveBeenNthCalledWith: 'toMeet([…]) on that item of mock.calls',
  toHaveReturnedWith: 'toMeet(haveCall(anything(), { returned: … }))',
  toHaveLastReturnedWith: 'toMeet(…) on that value of mock.results',
  toHaveNthReturnedWith: 'toMeet(…) on that value of mock.results',
}

/** The runner's asymmetric matchers that can nest ours, as in `expect.not.objectContaining(…)`, and what to write instead. */
const ASYMMETRIC_REPLACEMENTS: Record<string, string> = {
  objectContaining: 'toHaveProperties(…)',
  arrayContaining: 'toMeet(contain(…))',
  arrayOf: 'toAllPass(…)',
}

const ALL_REPLACEMENTS = { ...REPLACEMENTS, ...ASYMMETRIC_REPLACEMENTS }
const COMPARING = new Set(Object.keys(ALL_REPLACEMENTS))
const CONTAINING = new Set(Object.keys(ASYMMETRIC_REPLACEMENTS))
const LITERALS = /^(Property|(Object|Array)Expression|SpreadElement)$/

/**
 * The expression that directly holds this node within an expected value: an object, an array, `.and(…)` or
 * `expect.objectContaining(…)`. Undefined if nothing holds it.
 */
function holderOf(node: Node, context: Context): Node | undefined {
  const { parent } = node
  if (LITERALS.test(parent.type)) return parent
  if (parent.object === node && /^(and|or)$/.test(keyOf(parent) ?? '')) return parent.parent
  if (parent.type !== 'CallExpression') return expressionYielding(node)
  return assertionIn(parent, context, CONTAINING)?.modifiers.length === 0 ? parent : undefined
}

/** The whole expected value that a nested matcher is part of. */
function expectedAround(node: Node, context: Context): Node {
  let expected = node
  for (let outer = holderOf(node, context); outer; outer = holderOf(outer, context)) expected = outer
  return expected
}

/** Gives `toEqual` for the argument of `.not.toEqual(…)`. */
function negatedMethodTaking({ parent }: Node, context: Context): string | undefined {
  const assertion = parent.type === 'CallExpression' ? assertionIn(parent, context, COMPARING) : undefined
  return assertion?.modifiers.includes('not') ? assertion.method : undefined
}

export const noNegatedNesting: Rule = {
  meta: {
    type: 'problem',
    docs: {
      description:
        'Do not nest a matcher in a negated method of the runner, which passes on a value that it cannot judge',
    },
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
        const method = negatedMethodTaking(use, context)
        if (method === undefined) continue
        const ours = ALL_REPLACEMENTS[method] as string
        context.report({ node: use === expected ? call : use, messageId: 'nested', data: { method, ours } })
      }
    },
  }),
}
