import { assertionIn } from '../assertions'
import { helperCalledBy } from '../imports'
import {
  type Context,
  functionReturning,
  methodTaking,
  type Node,
  passedOnTo,
  type Rule,
  withWrappers,
} from '../syntax'
import { readsOf } from '../variables'

const ANSWERS = new Set<string | undefined>([
  'part',
  'allParts',
  'anyPart',
  'withFacts',
  'matched',
  'mismatch',
  'invalid',
])
const EVALUATIONS = new Set<string | undefined>(['evaluate', 'evaluateAsync'])

/** The methods of arrays that take the result of their callback for a boolean. */
const TAKES_PREDICATE = /^(every|some|filter|find(Last)?(Index)?)$/
const TRUTH_ASSERTIONS = new Set(['toBeTruthy', 'toBeFalsy'])

function isCondition(value: Node, context: Context): boolean {
  const { parent } = value
  if (parent.test === value) return parent.type !== 'SwitchCase'
  if (parent.type !== 'CallExpression' || parent.arguments[0] !== value)
    return parent.operator === '!' || TAKES_PREDICATE.test(methodTaking(functionReturning(value)) ?? '')
  const outerCall = parent.parent.parent
  const isAsserted = outerCall?.callee === parent.parent && !!assertionIn(outerCall, context, TRUTH_ASSERTIONS)
  return isAsserted || parent.callee.name === 'Boolean' || parent.callee.name === 'assert'
}

/** Whether only the truth of an answer is used, so that what it says is lost. */
function isDropped(answer: Node, context: Context): boolean {
  // In `(isOn && part(…)) || other`, the `||` is there for `isOn`, and the answer is returned.
  let isAlwaysTrue = true
  for (let value: Node | undefined = answer; value; ) {
    const { parent }: Node = value
    const isLeft: boolean = parent.type === 'LogicalExpression' && parent.left === value
    if (isCondition(value, context) || (isLeft && parent.operator === '&&')) return true
    if (isLeft && parent.operator === '||' && isAlwaysTrue) return true
    if (parent.operator === '&&' || parent.type === 'ConditionalExpression') isAlwaysTrue = false
    value = isLeft || parent.type === 'AwaitExpression' ? parent : passedOnTo(value)
  }
  return false
}

export const noDroppedAnswer: Rule = {
  meta: {
    type: 'problem',
    docs: { description: 'Do not take the answer of a matcher for a boolean' },
    messages: {
      answer:
        '{{name}}(…) gives an object, which is always true. Return it, or combine answers with allParts or anyPart.',
      evaluation: "{{name}}(…) gives an object, which is always true. Compare its status with 'match', or return it.",
    },
    schema: [],
  },
  create: (context) => ({
    CallExpression(call) {
      const name = helperCalledBy(call, context)
      if (!ANSWERS.has(name) && !EVALUATIONS.has(name)) return
      const whole = withWrappers(call.parent.type === 'AwaitExpression' ? call.parent : call)
      const messageId = ANSWERS.has(name) ? 'answer' : 'evaluation'
      for (const node of [call, ...readsOf(whole, context)])
        if (isDropped(node, context)) context.report({ node, messageId, data: { name: name as string } })
    },
  }),
}
