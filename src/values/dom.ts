// What DOM nodes, React elements and happy-dom's own classes show.

import { getOwnPropertySymbols, hasOwn, stringKeys } from '../runtime/intrinsics'
import { lineageOf } from './classes'
import { isDomNode, isFunction, type Members } from './guards'
import { keysOf } from './members'

/** The templates in a tree. `isEqualNode` does not look at their content. */
function templatesIn(node: Members): Members[] {
  const inner = isFunction(node.querySelectorAll) ? (node.querySelectorAll('template') as ArrayLike<Members>) : []
  return [node, ...Array.from(inner)].filter((each) => each.nodeName === 'TEMPLATE' && isDomNode(each.content))
}

export function areEqualNodes(left: Members, right: Members): boolean {
  if (!isDomNode(left) || !left.isEqualNode(right)) return false
  const others = templatesIn(right)
  return templatesIn(left).every(({ content }, index) =>
    areEqualNodes(content as Members, others[index]?.content as Members),
  )
}

/** The children of a node, or the content of a template. */
export function childrenOf(node: Members): Members[] {
  const holder = node.nodeName === 'TEMPLATE' && isDomNode(node.content) ? node.content : node
  return Array.from((holder.childNodes ?? []) as ArrayLike<Members>)
}

const ELEMENT_TYPES = [Symbol.for('react.element'), Symbol.for('react.transitional.element')]

// Every object is asked, and `in` is far quicker than `hasOwn` at saying no.
export const isReactElement = (value: Members): boolean =>
  '$$typeof' in value && hasOwn(value, '$$typeof') && ELEMENT_TYPES.includes(value.$$typeof as symbol)

/** From React 19 on, `ref` is one of the props. */
export const elementKeysOf = (element: Members): string[] =>
  stringKeys(element).filter((key) => ['type', 'key', 'ref', 'props'].includes(key))

const nameOfKey = (key: PropertyKey): string => (typeof key === 'symbol' ? (key.description ?? '') : String(key))

const hasSymbol = (value: Members, name: string): boolean =>
  getOwnPropertySymbols(value).some(({ description }) => description === name)

/** Its classes have no tag, and keep their state in own fields. */
export function isHappyDomEventOrFile(value: Members, tag: string): boolean {
  if (tag !== 'Object') return false
  const lineage = lineageOf(value)
  return (
    (lineage.includes('Event') && hasSymbol(value, 'timeStamp')) ||
    (lineage.includes('File') && hasSymbol(value, 'buffer'))
  )
}

/** These say when or where it was made, and not what it is. */
const CIRCUMSTANCES = ['timeStamp', 'lastModified', 'eventPhase', 'target', 'currentTarget', 'dispatching']

export const happyDomKeysOf = (value: Members): PropertyKey[] =>
  keysOf(value).filter((key) => !CIRCUMSTANCES.includes(nameOfKey(key)))
