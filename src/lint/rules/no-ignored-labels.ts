// A label is a key of the object in `toThrow({ errorType: RangeError, message: /far/ })`. After `.rejects` and
// `.resolves`, Jest runs its own `toThrow`, which only compares `message` as a string.

import { type Assertion, assertionIn, isOurMatcher } from '../assertions'
import { isKnownErrorClass, isKnownRegExp } from '../known-values'
import { type Context, type Fix, isFunction, keyOf, type Node, type Rule, withoutWrappers } from '../syntax'
import { initialValueOf } from '../variables'

const THROWING = new Set(['toThrow', 'toThrowError'])
const NEVER_READ = new Set<string | undefined>(['errorType', 'specificError', 'errorHandler', 'properties'])
const STRING_MATCHERS = new Set(['any', 'anything', 'stringContaining', 'stringMatching'])

function isPattern(expression: Node, context: Context): boolean {
  const node = initialValueOf(expression, context)
  if (node.type !== 'CallExpression') return isKnownRegExp(node, context)
  return isOurMatcher(node, context) || assertionIn(node, context, STRING_MATCHERS) !== undefined
}

const isIgnored = (property: Node, context: Context): boolean =>
  NEVER_READ.has(keyOf(property)) || (keyOf(property) === 'message' && isPattern(property.value, context))

/** Whether `toMatchError` might accept a property. It refuses a key such as `code`, and a string as `errorType`. */
function mayBeLabel(property: Node, context: Context): boolean {
  const key = keyOf(property)
  if (key === 'message' || key === 'specificError') return true
  return NEVER_READ.has(key) && !/Literal$/.test(initialValueOf(property.value, context).type)
}

/** Whether the source shows that `toMatchError` accepts a label's value. `Kind.Timeout` may be a string of an enum. */
function hasAcceptedValue(label: Node, context: Context): boolean {
  const value = initialValueOf(label.value, context)
  switch (keyOf(label)) {
    case 'errorType':
      return isKnownErrorClass(value, context)
    case 'errorHandler':
      return isFunction(value) || isPattern(value, context)
    case 'properties':
      return value.type === 'ObjectExpression' && value.properties.length > 0
    default:
      return true
  }
}

/** Whether a test that passes, and whose labels are true of its error, also passes with `toMatchError`. */
function isSafeToFix({ method, modifiers }: Assertion, labels: readonly Node[], context: Context): boolean {
  // `toMatchError` refuses null, undefined and functions. After `.resolves` or `.not`, a right test may have one.
  if (modifiers.join() !== 'rejects') return false
  const keys = labels.map(keyOf)
  // On Jest 30 `toThrowError` is ours, and passes `{ specificError: undefined }` on such a reason.
  if (method === 'toThrowError' && !keys.includes('errorType') && !keys.includes('message')) return false
  // Beside a message alone, `properties` may mean a property of the error that has this very name.
  if (keys.toSorted().join() === 'message,properties') return false
  return labels.every((label) => hasAcceptedValue(label, context))
}

export const noIgnoredLabels: Rule = {
  meta: {
    type: 'problem',
    docs: { description: 'Do not give labels to toThrow after .rejects or .resolves, where Jest ignores them' },
    messages: {
      ignored:
        'After .{{modifier}}, Jest ignores {{label}} in {{method}}. Write toMatchError, with any key that is no label inside properties.',
      useMatchError:
        'Write toMatchError. Check that the promise gives an error, that errorType is a class, and that properties lists properties of the error.',
    },
    schema: [],
    fixable: 'code',
    hasSuggestions: true,
  },
  create: (context) => ({
    CallExpression(call) {
      const assertion = assertionIn(call, context, THROWING)
      const modifier = assertion?.modifiers.find((name) => name !== 'not')
      const expected = modifier && call.arguments[0] && initialValueOf(call.arguments[0], context)
      if (!assertion || !expected || expected.type !== 'ObjectExpression') return
      const { properties } = expected
      const key = properties.filter((property) => isIgnored(property, context)).map(keyOf)[0]
      if (key === undefined) return
      const label = key === 'message' ? 'a RegExp or a matcher as message' : key
      const { property: node, computed } = withoutWrappers(call.callee)
      const problem = { node, messageId: 'ignored', data: { modifier, label, method: assertion.method } }
      if (computed || !properties.every((property) => mayBeLabel(property, context))) return context.report(problem)
      const fix: Fix = (fixer) => fixer.replaceText(node, 'toMatchError')
      if (isSafeToFix(assertion, properties, context)) context.report({ ...problem, fix })
      else context.report({ ...problem, suggest: [{ messageId: 'useMatchError', fix }] })
    },
  }),
}
