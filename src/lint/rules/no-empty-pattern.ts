import { recognizerFor } from '../assertions'
import { ERROR_MATCHERS } from '../names.generated'
import { type Context, keyOf, type Node, type Rule, stringIn, withoutWrappers } from '../syntax'
import { initialValueOf } from '../variables'

const takesPattern = recognizerFor(['haveProperties'])
const takesError = recognizerFor(ERROR_MATCHERS)
const takesCall = recognizerFor(['haveCall'])

/** The values in an object or array literal. `haveProperties` matches nested objects partially too. */
function membersOf({ type, properties, elements }: Node): Node[] {
  if (type === 'ArrayExpression') return elements.flatMap((element) => (element ? withoutWrappers(element) : []))
  return type === 'ObjectExpression' ? properties.flatMap(({ value }) => (value ? withoutWrappers(value) : [])) : []
}

function emptyObjectsIn(pattern: Node): Node[] {
  const isEmpty = pattern.type === 'ObjectExpression' && pattern.properties.length === 0
  return isEmpty ? [pattern] : membersOf(pattern).flatMap(emptyObjectsIn)
}

/**
 * The expected error of a call. `haveCall` takes it as the option `threw`, and the other matchers take it as their
 * first argument.
 */
function expectedErrorOf(call: Node, context: Context): Node | undefined {
  if (!takesCall(call, context)) return takesError(call, context) ? call.arguments[0] : undefined
  const options = call.arguments[1] && withoutWrappers(call.arguments[1])
  return options?.properties?.find((option) => keyOf(option) === 'threw')?.value
}

export const noEmptyPattern: Rule = {
  meta: {
    type: 'problem',
    docs: { description: 'Do not expect an empty pattern or an empty message, which anything matches' },
    messages: {
      empty:
        'In haveProperties, {} matches any object. Write equal({}) for an empty one, or expect.any(Object) for any.',
      emptyMessage:
        "Every error's message contains ''. Write { message: '' } for an empty message, or Error for any error.",
    },
    schema: [],
  },
  create: (context) => ({
    CallExpression(call) {
      const [pattern] = call.arguments
      if (!pattern) return
      if (takesPattern(call, context))
        for (const node of emptyObjectsIn(withoutWrappers(pattern))) context.report({ node, messageId: 'empty' })
      const error = expectedErrorOf(call, context)
      if (error && stringIn(initialValueOf(error, context)) === '')
        context.report({ node: error, messageId: 'emptyMessage' })
    },
  }),
}
