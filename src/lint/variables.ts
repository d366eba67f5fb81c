import { type Context, type Node, type Variable, withoutWrappers } from './syntax'

/** Without a limit, `const a = b, b = a` would be followed for ever. */
export const MAX_VARIABLES_FOLLOWED = 10

function variableNamed(name: string, place: Node, { sourceCode }: Context): Variable | undefined {
  let scope: ReturnType<typeof sourceCode.getScope> | null = sourceCode.getScope(place)
  while (scope && !scope.set.has(name)) scope = scope.upper
  return scope?.set.get(name)
}

/** Whether a name means the global at this place, because the file declares and imports nothing that hides it. */
export const isGlobal = (name: string, place: Node, context: Context): boolean =>
  !variableNamed(name, place, context)?.defs.length

const isAssignedOnce = ({ defs, references }: Variable): boolean =>
  defs.length === 1 && references.filter((reference) => reference.isWrite()).length <= 1

/** The identifier that declares a variable. A variable that is reassigned has no one value, so it gives undefined. */
export function declarationOf(identifier: Node, context: Context): Node | undefined {
  const variable = variableNamed(identifier.name, identifier, context)
  return variable && isAssignedOnce(variable) ? variable.defs[0]?.name : undefined
}

/** Gives `[1]` for `list` after `const list = [1]`. Any other expression is returned without its wrappers. */
export function initialValueOf(node: Node, context: Context): Node {
  const value = withoutWrappers(node)
  const declaration = value.type === 'Identifier' ? declarationOf(value, context) : undefined
  const initial = declaration?.parent.type === 'VariableDeclarator' ? declaration.parent.init : undefined
  return initial ? withoutWrappers(initial) : value
}

/** Given the `[1]` of `const list = [1]`, finds each use of `list`. Finds none if the variable is reassigned. */
export function readsOf(node: Node, context: Context): Node[] {
  const { parent } = node
  if (parent.type !== 'VariableDeclarator' || parent.init !== node || parent.id.type !== 'Identifier') return []
  const variable = variableNamed(parent.id.name, parent.id, context)
  if (!variable || !isAssignedOnce(variable)) return []
  return variable.references.filter((reference) => !reference.isWrite()).map(({ identifier }) => identifier)
}
