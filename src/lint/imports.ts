// Finds which export of which module an expression is, through `import`, `require` and any renaming.

import { type Context, keyOf, type Node, stringIn, unwrapped } from './syntax'
import { declarationOf } from './variables'

interface Origin {
  readonly module: string | undefined
  /** Left out, it is the module itself. */
  readonly name?: string | undefined
}

/** No real alias goes through more variables than this, and `const a = b, b = a` must not go on for ever. */
const MAX_STEPS = 10

const memberOf = (owner: Origin | undefined, name: string | undefined): Origin | undefined =>
  owner && owner.name === undefined && name !== undefined ? { module: owner.module, name } : undefined

function originOfVariable({ parent }: Node, context: Context, steps: number): Origin | undefined {
  switch (parent.type) {
    case 'ImportSpecifier':
      return { module: stringIn(parent.parent.source), name: parent.imported.name ?? stringIn(parent.imported) }
    case 'ImportDefaultSpecifier':
    case 'ImportNamespaceSpecifier':
      return { module: stringIn(parent.parent.source) }
    case 'TSImportEqualsDeclaration':
      return { module: stringIn(parent.moduleReference.expression) }
    case 'VariableDeclarator':
      return parent.init ? originOf(parent.init, context, steps) : undefined
    case 'Property': {
      const { type, init } = parent.parent.parent
      return type === 'VariableDeclarator' && init ? memberOf(originOf(init, context, steps), keyOf(parent)) : undefined
    }
    default:
      return undefined
  }
}

function originOf(expression: Node, context: Context, steps = 0): Origin | undefined {
  const node = unwrapped(expression)
  if (steps > MAX_STEPS) return undefined
  switch (node.type) {
    case 'Identifier': {
      const declaration = declarationOf(node, context)
      return declaration && originOfVariable(declaration, context, steps + 1)
    }
    case 'MemberExpression':
      return memberOf(originOf(node.object, context, steps + 1), keyOf(node))
    case 'CallExpression':
      return node.callee.name === 'require' ? { module: stringIn(node.arguments[0]) } : undefined
    case 'AwaitExpression':
      return node.argument.type === 'ImportExpression' ? { module: stringIn(node.argument.source) } : undefined
    default:
      return undefined
  }
}

/** Every rule asks about every call. */
const origins = new WeakMap<Node, Origin | undefined>()

export function importBehind(node: Node, context: Context): Origin | undefined {
  if (!origins.has(node)) origins.set(node, originOf(node, context))
  return origins.get(node)
}

/** The exported name of the function that a call calls, if it comes from this package. */
export function helperCalledBy(call: Node, context: Context): string | undefined {
  const origin = importBehind(call.callee, context)
  return origin?.module === 'nimble-matchers' ? origin.name : undefined
}
