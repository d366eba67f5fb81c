// Traces an expression back to the module and the export that it came from, through `import`, `require` and renaming.

import { type Context, keyOf, type Node, stringIn, withoutWrappers } from './syntax'
import { declarationOf, MAX_VARIABLES_FOLLOWED } from './variables'

interface Imported {
  readonly module: string | undefined
  /** The name of the export. It is undefined for the module as a whole, as in `import * as nimble`. */
  readonly name?: string | undefined
}

const memberOf = (owner: Imported | undefined, name: string | undefined): Imported | undefined =>
  owner && owner.name === undefined && name !== undefined ? { module: owner.module, name } : undefined

function importOfVariable({ parent }: Node, context: Context, steps: number): Imported | undefined {
  switch (parent.type) {
    case 'ImportSpecifier':
      return { module: stringIn(parent.parent.source), name: parent.imported.name ?? stringIn(parent.imported) }
    case 'ImportDefaultSpecifier':
    case 'ImportNamespaceSpecifier':
      return { module: stringIn(parent.parent.source) }
    case 'TSImportEqualsDeclaration':
      return { module: stringIn(parent.moduleReference.expression) }
    case 'VariableDeclarator':
      return parent.init ? importOf(parent.init, context, steps) : undefined
    case 'Property': {
      const { type, init } = parent.parent.parent
      return type === 'VariableDeclarator' && init ? memberOf(importOf(init, context, steps), keyOf(parent)) : undefined
    }
    default:
      return undefined
  }
}

function importOf(expression: Node, context: Context, steps = 0): Imported | undefined {
  const node = withoutWrappers(expression)
  if (steps > MAX_VARIABLES_FOLLOWED) return undefined
  switch (node.type) {
    case 'Identifier': {
      const declaration = declarationOf(node, context)
      return declaration && importOfVariable(declaration, context, steps + 1)
    }
    case 'MemberExpression':
      return memberOf(importOf(node.object, context, steps + 1), keyOf(node))
    case 'CallExpression':
      return node.callee.name === 'require' ? { module: stringIn(node.arguments[0]) } : undefined
    case 'AwaitExpression':
      return node.argument.type === 'ImportExpression' ? { module: stringIn(node.argument.source) } : undefined
    default:
      return undefined
  }
}

/** A cache, because several rules ask about the same calls. */
const knownImports = new WeakMap<Node, Imported | undefined>()

export function importBehind(node: Node, context: Context): Imported | undefined {
  if (!knownImports.has(node)) knownImports.set(node, importOf(node, context))
  return knownImports.get(node)
}

/** Gives `waitUntil` for a call of this package's `waitUntil`, whatever name it was imported under. */
export function ourExportCalledBy(call: Node, context: Context): string | undefined {
  const origin = importBehind(call.callee, context)
  return origin?.module === 'nimble-matchers' ? origin.name : undefined
}
