import { assertionIn } from '../assertions'
import { ourExportCalledBy } from '../imports'
import {
  type Context,
  expressionYielding,
  functionReturning,
  methodCallingBack,
  type Node,
  type Rule,
  withWrappers,
} from '../syntax'
import { readsOf } from '../variables'

/**
 * The functions that make an answer, which is what the `match` function of a custom matcher returns. Each of them gives
 * an object, so its result is truthy even for a mismatch.
 */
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

/** The array methods that treat the result of their callback as a boolean. */
const TAKES_PREDICATE = /^(every|some|filter|find(Last)?(Index)?)$/
const TRUTH_ASSERTIONS = new Set(['toBeTruthy', 'toBeFalsy'])

function isCondition(value: Node, context: Context): boolean {
  const { parent } = value
  if (parent.test === value) return parent.type !== 'SwitchCase'
  if (parent.type !== 'CallExpression' || parent.arguments[0] !== value)
    return parent.operator === '!' || TAKES_PREDICATE.test(methodCallingBack(functionReturning(value)) ?? '')
  const outerCall = parent.parent.parent
  const isAsserted = outerCall?.callee === parent.parent && !!assertionIn(outerCall, context, TRUTH_ASSERTIONS)
  return isAsserted || parent.callee.name === 'Boolean' || parent.callee.name === 'assert'
}

/** Whether the code only asks if an answer is truthy, and so never learns whether it was a match. */
function isDropped(answer: Node, context: Context): boolean {
  // `part(…) || other` never reaches `other`. But `(isOn && part(…)) || other` is fine, since `isOn` may be false.
  let isAlwaysTrue = true
  for (let value: Node | undefined = answer; value; ) {
    const { parent }: Node = value
    const isLeft: boolean = parent.type === 'LogicalExpression' && parent.left === value
    if (isCondition(value, context) || (isLeft && parent.operator === '&&')) return true
    if (isLeft && parent.operator === '||' && isAlwaysTrue) return true
    if (parent.operator === '&&' || parent.type === 'ConditionalExpression') isAlwaysTrue = false
    value = isLeft || parent.type === 'AwaitExpression' ? parent : expressionYielding(value)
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
      const name = ourExportCalledBy(call, context)
      if (!ANSWERS.has(name) && !EVALUATIONS.has(name)) return
      const whole = withWrappers(call.parent.type === 'AwaitExpression' ? call.parent : call)
      const messageId = ANSWERS.has(name) ? 'answer' : 'evaluation'
      for (const node of [call, ...readsOf(whole, context)])
        if (isDropped(node, context)) context.report({ node, messageId, data: { name: name as string } })
    },
  }),
}
