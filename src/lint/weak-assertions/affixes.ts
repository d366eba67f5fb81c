// `startsWith` and `endsWith`, which become `toStartWith` and `toEndWith`.

import { isKnownString } from '../known-values'
import { initialValueOf } from '../variables'
import { assertedBoolean, methodCallIn, type Rewriter } from './weak-assertion'

const METHODS = new Map([
  ['startsWith', 'toStartWith'],
  ['endsWith', 'toEndWith'],
])

export const rewriteAffix: Rewriter = (assertion, context) => {
  const call = methodCallIn(assertion.actual)
  const method = call && METHODS.get(call.name)
  const isTrue = assertedBoolean(assertion)
  const [argument, position] = call?.args ?? []
  if (!call || !method || !argument || position || isTrue === undefined) return undefined
  // Leave a `new …` receiver alone. The matchers would see `new String('ab')` as a list of characters. An instance of
  // another class has its own `startsWith` or `endsWith`, which the matchers would not call.
  if (initialValueOf(call.receiver, context).type === 'NewExpression') return undefined
  // `'/users/7'.endsWith(7)` converts the number, and the matcher refuses it.
  const risk = isKnownString(argument, context) ? undefined : 'notString'
  return { subject: call.receiver, isNegated: !isTrue, method, argument, risk }
}
