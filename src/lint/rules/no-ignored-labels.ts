import { assertionIn } from '../assertions'
import { type Fixer, keyOf, type Node, type Rule, withoutWrappers } from '../syntax'
import { initialValueOf } from '../variables'

const THROWING = new Set(['toThrow', 'toThrowError'])
const IGNORED = new Set<string | undefined>(['errorType', 'specificError', 'errorHandler', 'properties'])

/** Whether `toMatchError` takes a property as it stands. A key such as `code`, or a text as `errorType`, is no label. */
function isLabel(property: Node): boolean {
  const key = keyOf(property)
  return key === 'message' || key === 'specificError' || (IGNORED.has(key) && property.value.type !== 'Literal')
}

export const noIgnoredLabels: Rule = {
  meta: {
    type: 'problem',
    docs: { description: 'Do not give labels to toThrow after .rejects or .resolves, where Jest ignores them' },
    messages: {
      ignored:
        'After .{{modifier}}, Jest ignores {{label}} in {{method}}. Write toMatchError, with any key that is no label inside properties.',
    },
    schema: [],
    fixable: 'code',
  },
  create: (context) => ({
    CallExpression(call) {
      const assertion = assertionIn(call, context, THROWING)
      const modifier = assertion?.modifiers.find((name) => name !== 'not')
      const expected = modifier && call.arguments[0] && initialValueOf(call.arguments[0], context)
      if (!assertion || !expected || expected.type !== 'ObjectExpression') return
      const label = expected.properties.map(keyOf).find((key) => IGNORED.has(key))
      if (label === undefined) return
      const { property: node, computed } = withoutWrappers(call.callee)
      const isFixable = !computed && expected.properties.every(isLabel)
      const fix = isFixable ? (fixer: Fixer) => fixer.replaceText(node, 'toMatchError') : null
      context.report({ node, messageId: 'ignored', data: { modifier, label, method: assertion.method }, fix })
    },
  }),
}
