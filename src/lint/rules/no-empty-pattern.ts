import { callsOf } from '../assertions'
import { type Node, type Rule, unwrapped } from '../syntax'

const takesPattern = callsOf(['haveProperties'])

/** The objects and arrays that are written inside a pattern. All of them are partial. */
function membersOf({ type, properties, elements }: Node): Node[] {
  if (type === 'ArrayExpression') return elements.flatMap((element) => (element ? unwrapped(element) : []))
  return type === 'ObjectExpression' ? properties.flatMap(({ value }) => (value ? unwrapped(value) : [])) : []
}

export const noEmptyPattern: Rule = {
  meta: {
    type: 'problem',
    docs: { description: 'Do not give haveProperties an empty pattern, which matches any object' },
    messages: {
      empty:
        'In haveProperties, {} matches any object. Write equal({}) for an empty one, or expect.any(Object) for any.',
    },
    schema: [],
  },
  create: (context) => ({
    CallExpression(call) {
      const [pattern] = call.arguments
      if (!pattern || !takesPattern(call, context)) return
      const nodes = [unwrapped(pattern)]
      // The loop also visits the nodes that it adds.
      for (const node of nodes) {
        if (node.type === 'ObjectExpression' && node.properties.length === 0)
          context.report({ node, messageId: 'empty' })
        for (const member of membersOf(node)) nodes.push(member)
      }
    },
  }),
}
