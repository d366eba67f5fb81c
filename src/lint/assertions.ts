import { isExpect } from './expect'
import { ourExportCalledBy } from './imports'
import { MATCHERS, METHODS } from './names.generated'
import { type Context, keyOf, type Node, withoutWrappers } from './syntax'
import { initialValueOf } from './variables'

/** A call such as `expect(x).not.toEqual(y)`, or an asymmetric form such as `expect.not.toStartWith(y)`. */
export interface Assertion {
  readonly method: string
  /** Whichever of `not`, `resolves` and `rejects` stand before the method. */
  readonly modifiers: readonly string[]
  readonly isAsymmetric: boolean
}

const MODIFIERS = new Set<string | undefined>(['not', 'resolves', 'rejects'])

/**
 * Reads a call as an assertion. Gives undefined if the call is not an assertion, or if its method is not in `wanted`.
 */
export function assertionIn(call: Node, context: Context, wanted: ReadonlySet<string>): Assertion | undefined {
  const callee = withoutWrappers(call.callee)
  const method = keyOf(callee)
  if (method === undefined || !wanted.has(method)) return undefined
  const modifiers: string[] = []
  let start = withoutWrappers(callee.object)
  for (; MODIFIERS.has(keyOf(start)); start = withoutWrappers(start.object)) modifiers.push(keyOf(start) as string)
  if (isExpect(start, context)) return { method, modifiers, isAsymmetric: true }
  const expectCall = initialValueOf(start, context)
  const isAssertion = expectCall.type === 'CallExpression' && isExpect(expectCall.callee, context)
  return isAssertion ? { method, modifiers, isAsymmetric: false } : undefined
}

const OUR_MATCHERS = new Set<string | undefined>(MATCHERS)
const OUR_METHODS = new Set(METHODS)

/** Whether a call makes one of this package's matchers, as `startWith('a')` and `expect.toStartWith('a')` do. */
export const isOurMatcher = (call: Node, context: Context): boolean =>
  OUR_MATCHERS.has(ourExportCalledBy(call, context)) || assertionIn(call, context, OUR_METHODS)?.isAsymmetric === true

const methodOf = (matcher: string): string => `to${matcher[0]?.toUpperCase()}${matcher.slice(1)}`

/**
 * Makes a function that recognises a call of these matchers in any form: `startWith(…)`, `expect(…).toStartWith(…)` or
 * `expect.toStartWith(…)`. `methods` adds methods that are not named after a matcher.
 */
export function recognizerFor(
  matchers: readonly string[],
  ...methods: string[]
): (call: Node, context: Context) => boolean {
  const values = new Set<string | undefined>(matchers)
  const wanted = new Set([...matchers.map(methodOf), ...methods])
  return (call, context) => !!assertionIn(call, context, wanted) || values.has(ourExportCalledBy(call, context))
}
