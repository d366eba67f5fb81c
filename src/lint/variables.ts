import { type Context, type Node, unwrapped, type Variable } from './syntax'

function variableNamed(identifier: Node, { sourceCode }: Context): Variable | undefined {
  let scope: ReturnType<typeof sourceCode.getScope> | null = sourceCode.getScope(identifier)
  while (scope && !scope.set.has(identifier.name)) scope = scope.upper
  return scope?.set.get(identifier.name)
}

const isFixed = ({ defs, references }: Variable): boolean =>
  defs.length === 1 && references.filter((reference) => reference.isWrite()).length <= 1

/** The identifier that declares a variable, if that is given a value only once. */
export function declarationOf(identifier: Node, context: Context): Node | undefined {
  const variable = variableNamed(identifier, context)
  return variable && isFixed(variable) ? variable.defs[0]?.name : undefined
}

/** An expression, or for a variable the one that it was declared with. */
export function initialValueOf(node: Node, context: Context): Node {
  const value = unwrapped(node)
  const declaration = value.type === 'Identifier' ? declarationOf(value, context) : undefined
  const initial = declaration?.parent.type === 'VariableDeclarator' ? declaration.parent.init : undefined
  return initial ? unwrapped(initial) : value
}

/** The places that read a variable, if it is declared with this expression and keeps that value. */
export function readsOf(node: Node, context: Context): Node[] {
  const { parent } = node
  if (parent.type !== 'VariableDeclarator' || parent.init !== node || parent.id.type !== 'Identifier') return []
  const variable = variableNamed(parent.id, context)
  if (!variable || !isFixed(variable)) return []
  return variable.references.filter((reference) => !reference.isWrite()).map(({ identifier }) => identifier)
}
