import { hasOurMethods } from '../expect'
import type { Context, Rule } from '../syntax'
import { rewriteAffix } from '../weak-assertions/affixes'
import { replaceWith } from '../weak-assertions/replace'
import { rewriteSearch } from '../weak-assertions/searches'
import { rewriteSortedList } from '../weak-assertions/sorted-lists'
import { rewriteInstanceOf, rewriteIsArray, rewriteTypeOf } from '../weak-assertions/type-checks'
import {
  type Rewrite,
  type Rewriter,
  type Risk,
  type WeakAssertion,
  weakAssertionIn,
} from '../weak-assertions/weak-assertion'

const REWRITERS: readonly Rewriter[] = [
  rewriteInstanceOf,
  rewriteTypeOf,
  rewriteIsArray,
  rewriteAffix,
  rewriteSearch,
  rewriteSortedList,
]

const PREFER = 'Write {{method}}, which shows the value when it fails.'

const RISK_MESSAGES: Record<Risk, string> = {
  nil: `${PREFER} Check first that the value cannot be null or undefined, on which it fails even with .not.`,
  optionalChain: `${PREFER} Check first that the optional chain cannot give undefined, on which it fails even with .not.`,
  notClass: `${PREFER} Check first that the right side of instanceof is a class.`,
  notString: `${PREFER} Check first that the argument is a string, since a number is not converted.`,
  notBoolean: `${PREFER} Make sure first that the callback returns true or false, since any other result fails.`,
  namedCallback: `${PREFER} Check first that the callback needs only the item, and returns true or false.`,
  sideEffect: `${PREFER} Check first that the callback may run on every item, since it seems to change something.`,
  falsyItem: `${PREFER} Check first that find cannot return a falsy item, such as 0, which would count as found.`,
  sortedInPlace: `${PREFER} Check first that no later line needs the array to be sorted.`,
  objectItems: `${PREFER} Check first that the items are no objects: sort leaves those in place, so their order is tested.`,
  otherExpect: `${PREFER} Check first that this expect has the methods of nimble-matchers.`,
}

function riskOf(rewrite: Rewrite, { actual, expectCall }: WeakAssertion, context: Context): Risk | undefined {
  if (!hasOurMethods(expectCall.callee, context)) return 'otherExpect'
  return actual.type === 'ChainExpression' || rewrite.subject.type === 'ChainExpression'
    ? 'optionalChain'
    : rewrite.risk
}

export const preferMatcher: Rule = {
  meta: {
    type: 'suggestion',
    docs: { description: 'Use a matcher where an assertion would only say "expected true, got false"' },
    messages: { prefer: PREFER, ...RISK_MESSAGES, rewrite: 'Write {{method}}.' },
    schema: [],
    fixable: 'code',
    hasSuggestions: true,
  },
  create: (context) => ({
    CallExpression(call) {
      const assertion = weakAssertionIn(call, context)
      const rewrite = assertion && REWRITERS.map((rewriter) => rewriter(assertion, context)).find(Boolean)
      if (!assertion || !rewrite) return
      const data = { method: rewrite.isNegated ? `.not.${rewrite.method}` : rewrite.method }
      const fix = replaceWith(rewrite, assertion, context.sourceCode)
      const risk = riskOf(rewrite, assertion, context)
      if (risk) context.report({ node: call, messageId: risk, data, suggest: [{ messageId: 'rewrite', data, fix }] })
      else context.report({ node: call, messageId: 'prefer', data, fix })
    },
  }),
}
