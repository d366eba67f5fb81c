// The little of ESTree and of ESLint's API that the rules use, so that they need no other package.

/** Any node. A member is there only for the types of node that have it. */
export interface Node {
  readonly type: string
  readonly parent: Node
  readonly name: string
  readonly operator: string
  readonly computed: boolean
  readonly async: boolean
  readonly value: Node
  readonly key: Node
  readonly id: Node
  readonly init: Node | null
  readonly callee: Node
  readonly arguments: readonly Node[]
  readonly argument: Node
  readonly object: Node
  readonly property: Node
  readonly properties: readonly Node[]
  readonly elements: readonly (Node | null)[]
  readonly expression: Node
  readonly expressions: readonly Node[]
  readonly left: Node
  readonly right: Node
  readonly test: Node
  readonly body: Node
  readonly source: Node
  readonly imported: Node
  readonly moduleReference: Node
}

export interface Variable {
  readonly defs: readonly { readonly name: Node }[]
  readonly references: readonly { readonly identifier: Node; isWrite(): boolean }[]
}

interface Scope {
  readonly set: ReadonlyMap<string, Variable>
  readonly upper: Scope | null
}

export interface Fixer {
  insertTextBefore(node: Node, text: string): unknown
  replaceText(node: Node, text: string): unknown
}

export interface Context {
  readonly options: readonly unknown[]
  readonly sourceCode: { getScope(node: Node): Scope }
  report(problem: {
    node: Node
    messageId: string
    data?: Record<string, string>
    fix?: ((fixer: Fixer) => unknown) | null
  }): void
}

export interface Rule {
  readonly meta: {
    readonly type: 'problem'
    readonly docs: { readonly description: string }
    readonly messages: Record<string, string>
    readonly schema: readonly object[]
    readonly fixable?: 'code'
  }
  create(context: Context): Record<string, (node: Node) => void>
}

/** These leave the value of their expression as it is. */
const WRAPPERS = new Set([
  'ChainExpression',
  'TSAsExpression',
  'TSNonNullExpression',
  'TSSatisfiesExpression',
  'TSTypeAssertion',
  'TSInstantiationExpression',
])

const isWrapper = (node: Node): boolean => WRAPPERS.has(node.type)

export function unwrapped(node: Node): Node {
  let inner = node
  while (isWrapper(inner)) inner = inner.expression
  return inner
}

export function withWrappers(node: Node): Node {
  let outer = node
  while (isWrapper(outer.parent)) outer = outer.parent
  return outer
}

/** The value of a string literal. */
export function stringIn(node: Node | undefined): string | undefined {
  const value: unknown = node?.type === 'Literal' ? node.value : undefined
  return typeof value === 'string' ? value : undefined
}

/** The name of a member expression's or a property's key, where the source shows it. */
export function keyOf(node: Node): string | undefined {
  const key = node.type === 'MemberExpression' ? node.property : node.type === 'Property' ? node.key : undefined
  return key?.type === 'Identifier' && !node.computed ? key.name : stringIn(key)
}

export const isFunction = (node: Node): boolean => /^(Arrow)?Function(Expression|Declaration)$/.test(node.type)

/** The function whose call runs a node. There is none at the top of a file, or in the body of a class. */
export function functionAround(node: Node): Node | undefined {
  for (let outer = node.parent; outer && outer.type !== 'ClassBody'; outer = outer.parent)
    if (isFunction(outer)) return outer
  return undefined
}

/** The function that returns an expression, if one does. */
export function functionReturning(node: Node): Node | undefined {
  if (node.parent.type === 'ReturnStatement') return functionAround(node)
  return isFunction(node.parent) && node.parent.body === node ? node.parent : undefined
}

/** The name of the method that a function is the callback of, as `forEach` in `list.forEach(callback)`. */
export function methodTaking(callback: Node | undefined): string | undefined {
  const argument = callback && withWrappers(callback)
  const call = argument?.parent
  return call?.type === 'CallExpression' && call.arguments[0] === argument ? keyOf(unwrapped(call.callee)) : undefined
}

/** The expression around a node, if the node's value may become its value: `b` in `a && b`, or a branch of `?:`. */
export function passedOnTo(node: Node): Node | undefined {
  const { parent } = node
  const isPassedOn =
    isWrapper(parent) ||
    (parent.type === 'LogicalExpression' && (parent.right === node || parent.operator === '??')) ||
    (parent.type === 'ConditionalExpression' && parent.test !== node) ||
    (parent.type === 'SequenceExpression' && parent.expressions.at(-1) === node)
  return isPassedOn ? parent : undefined
}
