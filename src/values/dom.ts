// Reads the parts of DOM nodes, React elements and happy-dom's own classes that are compared and printed.

import { getOwnPropertySymbols, hasOwn, stringKeys } from '../runtime/intrinsics'
import { lineageOf } from './classes'
import { isDomNode, isFunction, type Members } from './guards'
import { keysOf } from './members'

/** The `<template>` elements in a tree. `isEqualNode` ignores their content, so we compare that ourselves. */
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

// This runs for every object, and `in` rules one out far quicker than `hasOwn`.
export const isReactElement = (value: Members): boolean =>
  '$$typeof' in value && hasOwn(value, '$$typeof') && ELEMENT_TYPES.includes(value.$$typeof as symbol)

/**
 * The keys of a React element that equality compares. Before React 19, `ref` is one of them. Since then it is in
 * `props`.
 */
export const elementKeysOf = (element: Members): string[] =>
  stringKeys(element).filter((key) => ['type', 'key', 'ref', 'props'].includes(key))

const nameOfKey = (key: PropertyKey): string => (typeof key === 'symbol' ? (key.description ?? '') : String(key))

const hasSymbol = (value: Members, name: string): boolean =>
  getOwnPropertySymbols(value).some(({ description }) => description === name)

/**
 * Whether a value is an Event or a File of happy-dom. Those have no `Symbol.toStringTag`, so we look at their fields.
 */
export function isHappyDomEventOrFile(value: Members, tag: string): boolean {
  if (tag !== 'Object') return false
  const lineage = lineageOf(value)
  return (
    (lineage.includes('Event') && hasSymbol(value, 'timeStamp')) ||
    (lineage.includes('File') && hasSymbol(value, 'buffer'))
  )
}

/** Fields that say when or where an event or a file was made. Equality ignores them. */
const CIRCUMSTANCES = ['timeStamp', 'lastModified', 'eventPhase', 'target', 'currentTarget', 'dispatching']

export const happyDomKeysOf = (value: Members): PropertyKey[] =>
  keysOf(value).filter((key) => !CIRCUMSTANCES.includes(nameOfKey(key)))
