import { helperCalledBy, importBehind } from './imports'
import { type Context, keyOf, type Node, unwrapped } from './syntax'
import { initialValueOf } from './variables'

/** A call such as `expect(x).not.toEqual(y)`, or an asymmetric form such as `expect.not.toStartWith(y)`. */
export interface Assertion {
  readonly method: string
  /** `not`, `resolves` and `rejects`. */
  readonly modifiers: readonly string[]
  readonly isAsymmetric: boolean
}

const MODIFIERS = new Set<string | undefined>(['not', 'resolves', 'rejects'])

/** The runner's `expect`: a global, an import under any name, or a member of the test's context. */
const isExpect = (node: Node, context: Context): boolean =>
  (node.type === 'Identifier' ? node.name : keyOf(node)) === 'expect' || importBehind(node, context)?.name === 'expect'

function isCallOfExpect(node: Node, context: Context): boolean {
  if (node.type !== 'CallExpression') return false
  const callee = unwrapped(node.callee)
  return isExpect(/^(soft|poll)$/.test(keyOf(callee) ?? '') ? unwrapped(callee.object) : callee, context)
}

/** The assertion that a call makes, if its method is one that is wanted. */
export function assertionIn(call: Node, context: Context, wanted: ReadonlySet<string>): Assertion | undefined {
  const callee = unwrapped(call.callee)
  const method = keyOf(callee)
  if (method === undefined || !wanted.has(method)) return undefined
  const modifiers: string[] = []
  let start = unwrapped(callee.object)
  for (; MODIFIERS.has(keyOf(start)); start = unwrapped(start.object)) modifiers.push(keyOf(start) as string)
  if (isCallOfExpect(initialValueOf(start, context), context)) return { method, modifiers, isAsymmetric: false }
  return isExpect(start, context) ? { method, modifiers, isAsymmetric: true } : undefined
}

const methodOf = (matcher: string): string => `to${matcher[0]?.toUpperCase()}${matcher.slice(1)}`

/** Gives a test for the calls of these matchers, as values, methods or asymmetric forms. */
export function callsOf(matchers: readonly string[], ...methods: string[]): (call: Node, context: Context) => boolean {
  const values = new Set<string | undefined>(matchers)
  const wanted = new Set([...matchers.map(methodOf), ...methods])
  return (call, context) => !!assertionIn(call, context, wanted) || values.has(helperCalledBy(call, context))
}
