// A list that is sorted only to be compared, which becomes `toContainExactlyInAnyOrder`.

import { isKnownArray, isKnownString, isNewArray, nameOfCall } from '../known-values'
import type { Context, Node } from '../syntax'
import { initialValueOf } from '../variables'
import { methodCallIn, type Rewriter, type Risk } from './weak-assertion'

const COPYING_METHOD = /^(map|flatMap|filter|slice|concat|flat|split)$/

/**
 * Gives `names` for `names.sort()` and `names.toSorted()`. Gives undefined if the sort has a comparator, since the test
 * may then be about the order.
 */
function listSortedBy(node: Node): Node | undefined {
  const call = methodCallIn(node)
  return call && /^(sort|toSorted)$/.test(call.name) && call.args.length === 0 ? call.receiver : undefined
}

const isFreshCopy = (list: Node): boolean => isNewArray(list) || COPYING_METHOD.test(methodCallIn(list)?.name ?? '')

/** Whether a list is a literal of strings and numbers. A variable that starts as `[]` may be given anything later. */
function holdsOnlyPrimitives(list: Node, context: Context): boolean {
  const literal = initialValueOf(list, context)
  if (literal.type !== 'ArrayExpression' || (literal.elements.length === 0 && literal !== list)) return false
  return literal.elements.every((item) => item && (typeof item.value === 'number' || isKnownString(item, context)))
}

export const rewriteSortedList: Rewriter = ({ actual, method, expected, isNegated }, context) => {
  const subject = listSortedBy(actual)
  if (!subject || !expected || method === 'toBe' || isNegated) return undefined
  const sortedExpected = listSortedBy(expected)
  // Go on only if the expected value is known to be a list. Anything else could be a matcher, such as
  // `expect.arrayContaining(…)`.
  if (!sortedExpected && !isKnownArray(expected, context)) return undefined

  const risk = (): Risk | undefined => {
    if (methodCallIn(actual)?.name === 'sort' && !isFreshCopy(subject)) return 'sortedInPlace'
    const hasPrimitives =
      nameOfCall(subject) === 'Object.keys' || holdsOnlyPrimitives(sortedExpected ?? expected, context)
    return hasPrimitives ? undefined : 'objectItems'
  }
  return { subject, isNegated, method: 'toContainExactlyInAnyOrder', argument: expected, risk: risk() }
}
