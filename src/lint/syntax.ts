// The parts of the syntax tree (ESTree) and of ESLint's API that the rules use. They are declared here so that the
// plugin depends on no other package.

/** The offsets in the source at which something starts and ends. */
export type Range = readonly [number, number]

/** One type for every node. Check `type` first: at run time a node has only the properties of its own type. */
export interface Node {
  readonly type: string
  readonly parent: Node
  readonly range: Range
  readonly name: string
  readonly operator: string
  readonly computed: boolean
  readonly optional: boolean
  readonly async: boolean
  readonly generator: boolean
  readonly params: readonly Node[]
  readonly value: Node
  readonly regex: object | undefined
  readonly key: Node
  readonly id: Node
  readonly init: Node | null
  readonly callee: Node
  readonly arguments: readonly Node[]
  readonly typeArguments: Node | null | undefined
  readonly argument: Node
  readonly object: Node
  readonly property: Node
  readonly properties: readonly Node[]
  readonly elements: readonly (Node | null)[]
  readonly expression: Node
  readonly expressions: readonly Node[]
  readonly quasis: readonly { readonly value: { readonly cooked: string } }[]
  readonly left: Node
  readonly right: Node
  readonly test: Node
  readonly consequent: Node
  readonly alternate: Node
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

interface Token {
  readonly value: string
  readonly range: Range
}

export interface SourceCode {
  readonly text: string
  getScope(node: Node): Scope
  getTokens(node: Node): Token[]
  getTokenBefore(place: Node | Token): Token | null
  getTokenAfter(place: Node | Token): Token | null
  getCommentsInside(node: Node): Token[]
}

export interface Fixer {
  insertTextBefore(node: Node, text: string): unknown
  replaceText(node: Node, text: string): unknown
  replaceTextRange(range: Range, text: string): unknown
}

export type Fix = (fixer: Fixer) => unknown

/** A change that an editor offers, and that `--fix` does not make. */
interface Suggestion {
  messageId: string
  data?: Record<string, string>
  fix: Fix
}

export interface Context {
  readonly options: readonly unknown[]
  readonly sourceCode: SourceCode
  report(problem: {
    node: Node
    messageId: string
    data?: Record<string, string>
    fix?: Fix | null
    suggest?: Suggestion[]
  }): void
}

export interface Rule {
  readonly meta: {
    readonly type: 'problem' | 'suggestion'
    readonly docs: { readonly description: string }
    readonly messages: Record<string, string>
    readonly schema: readonly object[]
    readonly fixable?: 'code'
    readonly hasSuggestions?: true
  }
  create(context: Context): Record<string, (node: Node) => void>
}

/** A wrapper is a node that does not change the value inside it, such as `value as Dog` or `value!`. */
const WRAPPERS = new Set([
  'ChainExpression',
  'TSAsExpression',
  'TSNonNullExpression',
  'TSSatisfiesExpression',
  'TSTypeAssertion',
  'TSInstantiationExpression',
])

const isWrapper = (node: Node): boolean => WRAPPERS.has(node.type)

export function withoutWrappers(node: Node): Node {
  let inner = node
  while (isWrapper(inner)) inner = inner.expression
  return inner
}

export function withWrappers(node: Node): Node {
  let outer = node
  while (isWrapper(outer.parent)) outer = outer.parent
  return outer
}

/** The text of a string literal, or of a template with nothing inserted. */
export function stringIn(node: Node | undefined): string | undefined {
  if (node?.type === 'TemplateLiteral') return node.expressions.length === 0 ? node.quasis[0]?.value.cooked : undefined
  const value: unknown = node?.type === 'Literal' ? node.value : undefined
  return typeof value === 'string' ? value : undefined
}

/** Gives `id` for `user.id`, `user['id']` and the property in `{ id: 1 }`, and undefined for `user[key]`. */
export function keyOf(node: Node): string | undefined {
  const key = node.type === 'MemberExpression' ? node.property : node.type === 'Property' ? node.key : undefined
  return key?.type === 'Identifier' && !node.computed ? key.name : stringIn(key)
}

export const isFunction = (node: Node): boolean => /^(Arrow)?Function(Expression|Declaration)$/.test(node.type)

/** The nearest function around a node. A class's fields and static blocks do not belong to a function outside it. */
export function functionAround(node: Node): Node | undefined {
  for (let outer = node.parent; outer && outer.type !== 'ClassBody'; outer = outer.parent)
    if (isFunction(outer)) return outer
  return undefined
}

export function functionReturning(node: Node): Node | undefined {
  if (node.parent.type === 'ReturnStatement') return functionAround(node)
  return isFunction(node.parent) && node.parent.body === node ? node.parent : undefined
}

/** The statements of a function whose body is a block. */
export const statementsOf = ({ body }: Node): readonly Node[] =>
  body.type === 'BlockStatement' ? (body.body as unknown as Node[]) : []

/** Gives `forEach` for the callback in `list.forEach(callback)`. */
export function methodCallingBack(callback: Node | undefined): string | undefined {
  const argument = callback && withWrappers(callback)
  const call = argument?.parent
  return call?.type === 'CallExpression' && call.arguments[0] === argument
    ? keyOf(withoutWrappers(call.callee))
    : undefined
}

/** The parent expression, if it may evaluate to this node's value. For `b`, that is `a && b` or `a ? b : c`. */
export function expressionYielding(node: Node): Node | undefined {
  const { parent } = node
  const isPassedOn =
    isWrapper(parent) ||
    (parent.type === 'LogicalExpression' && (parent.right === node || parent.operator === '??')) ||
    (parent.type === 'ConditionalExpression' && parent.test !== node) ||
    (parent.type === 'SequenceExpression' && parent.expressions.at(-1) === node)
  return isPassedOn ? parent : undefined
}
