// A weak assertion gives `expect` the result of a check, as in `expect(rows.some(isLate)).toBe(true)`. Its failure
// cannot show `rows`. Each of the other files in this folder knows one family of them, and proposes a rewrite.

import { assertionIn } from '../assertions'
import { type Context, keyOf, type Node } from '../syntax'

/** `expect(actual).not.method(expected)`, taken apart. */
export interface WeakAssertion {
  readonly call: Node
  readonly expectCall: Node
  readonly actual: Node
  readonly isNegated: boolean
  readonly method: string
  readonly expected: Node | undefined
}

/** A way in which a rewrite could make a correct test fail. The rule `prefer-matcher` has a message for each. */
export type Risk =
  | 'nil'
  | 'optionalChain'
  | 'notClass'
  | 'notString'
  | 'notBoolean'
  | 'namedCallback'
  | 'sideEffect'
  | 'falsyItem'
  | 'sortedInPlace'
  | 'objectItems'
  | 'otherExpect'

/** The assertion to write instead: `expect(subject).not.method(argument)`. */
export interface Rewrite {
  readonly subject: Node
  readonly isNegated: boolean
  readonly method: string
  /** A node of the assertion that is being replaced, or the text of new code. */
  readonly argument: Node | string
  /** If this is set, an editor offers the rewrite, but `--fix` does not make it. */
  readonly risk?: Risk | undefined
}

export type Rewriter = (assertion: WeakAssertion, context: Context) => Rewrite | undefined

const EQUALITIES = new Set(['toBe', 'toEqual', 'toStrictEqual'])
const METHODS = new Set([...EQUALITIES, 'toBeTruthy', 'toBeFalsy', 'toBeDefined', 'toBeUndefined'])

const isPlainMember = (node: Node): boolean => node.type === 'MemberExpression' && !node.computed && !node.optional

/** A call such as `expect<boolean>(…)` is not fixed: the fix changes what is passed, so the type would no longer fit. */
const isPlainCall = (node: Node): boolean =>
  node.type === 'CallExpression' && !node.typeArguments && !node.arguments.some(({ type }) => type === 'SpreadElement')

/** Takes an assertion apart, if it is written in one piece and checks a value at once (no `.resolves`, no `poll`). */
export function weakAssertionIn(call: Node, context: Context): WeakAssertion | undefined {
  const assertion = assertionIn(call, context, METHODS)
  if (!assertion || assertion.isAsymmetric || !isPlainCall(call) || !isPlainMember(call.callee)) return undefined
  // In Vitest a further assertion may be chained on, and a fix would change its subject too.
  if (call.parent.object === call) return undefined
  const start = call.callee.object
  const isNegated = isPlainMember(start) && keyOf(start) === 'not'
  const expectCall = isNegated ? start.object : start
  if (!isPlainCall(expectCall) || keyOf(expectCall.callee) === 'poll') return undefined
  // A parenthesis before `expect` would close in the middle of the text that is replaced.
  if (expectCall.range[0] !== call.range[0]) return undefined
  const { method } = assertion
  const [actual] = expectCall.arguments
  if (!actual || call.arguments.length !== (EQUALITIES.has(method) ? 1 : 0)) return undefined
  return { call, expectCall, actual, isNegated, method, expected: call.arguments[0] }
}

/** Whether the assertion says that a boolean is true or that it is false. Undefined if it says something else. */
export function assertedBoolean({ method, expected, isNegated }: WeakAssertion): boolean | undefined {
  if (method === 'toBeTruthy') return !isNegated
  if (method === 'toBeFalsy') return isNegated
  const value: unknown = expected?.type === 'Literal' ? expected.value : undefined
  return typeof value === 'boolean' ? value !== isNegated : undefined
}

/** `receiver.name(...args)`, taken apart. */
export interface MethodCall {
  readonly receiver: Node
  readonly name: string
  readonly args: readonly Node[]
}

export function methodCallIn(node: Node): MethodCall | undefined {
  const call = node.type === 'ChainExpression' ? node.expression : node
  const name = isPlainCall(call) ? keyOf(call.callee) : undefined
  if (name === undefined || call.callee.object.type === 'Super') return undefined
  return { receiver: call.callee.object, name, args: call.arguments }
}
