import { recognizerFor } from '../assertions'
import { type Node, type Rule, withoutWrappers } from '../syntax'

const takesPattern = recognizerFor(['haveProperties'])

/** The values in an object or array literal. `haveProperties` matches nested objects partially too. */
function membersOf({ type, properties, elements }: Node): Node[] {
  if (type === 'ArrayExpression') return elements.flatMap((element) => (element ? withoutWrappers(element) : []))
  return type === 'ObjectExpression' ? properties.flatMap(({ value }) => (value ? withoutWrappers(value) : [])) : []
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
      const nodes = [withoutWrappers(pattern)]
      // The list grows during the loop, which so reaches every depth.
      for (const node of nodes) {
        if (node.type === 'ObjectExpression' && node.properties.length === 0)
          context.report({ node, messageId: 'empty' })
        for (const member of membersOf(node)) nodes.push(member)
      }
    },
  }),
}
