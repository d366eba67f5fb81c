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

/**
 * Whether a property of the expected object might be a label that `toMatchError` accepts. `toMatchError` throws for an
 * unknown key such as `code`, and for a string as `errorType`, so those give false.
 */
function mayBeLabel(property: Node, context: Context): boolean {
  const key = keyOf(property)
  if (key === 'message' || key === 'specificError') return true
  return NEVER_READ.has(key) && !/Literal$/.test(initialValueOf(property.value, context).type)
}

/**
 * Whether the source proves that `toMatchError` accepts a label's value. For example, `errorType: Kind.Timeout` gives
 * false: that value may be a string from an enum, and not a class.
 */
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

/**
 * Whether `--fix` may replace the method with `toMatchError`. It may if a correct test is sure to go on passing. A test
 * is correct if it passes now, and its labels describe its error truly.
 */
function isSafeToFix({ method, modifiers }: Assertion, labels: readonly Node[], context: Context): boolean {
  // `toMatchError` fails on a subject that is null, undefined or a function. After `.resolves` or `.not`, a correct
  // test may have such a subject.
  if (modifiers.join() !== 'rejects') return false
  const keys = labels.map(keyOf)
  // On Jest 30, `toThrowError` is our own method, and it accepts those subjects as the reason of a rejection. For
  // example, `{ specificError: undefined }` passes for a promise that rejects with undefined.
  if (method === 'toThrowError' && !keys.includes('errorType') && !keys.includes('message')) return false
  // In `{ message, properties }`, the test may mean an error that has a property named `properties`. `toMatchError`
  // would read that key as a label instead.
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
