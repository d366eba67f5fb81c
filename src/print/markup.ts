import { childrenOf, isReactElement } from '../values/dom'
import { isFunction, isNil, isObject, type Members } from '../values/guards'
import { noteLeftOut, roomFor } from './room'

const [TEXT_NODE, COMMENT_NODE] = [3, 8]

const escapeTags = (text: unknown): string => String(text).replaceAll('<', '&lt;').replaceAll('>', '&gt;')

function addLines(node: Members, indent: string, lines: string[]): void {
  const add = (text: string): void => void lines.push(...`${indent}${text}`.split('\n'))
  if (node.nodeType === TEXT_NODE) add(escapeTags(node.data))
  if (node.nodeType === COMMENT_NODE) add(`<!--${escapeTags(node.data)}-->`)
  if (node.nodeType === TEXT_NODE || node.nodeType === COMMENT_NODE) return
  const tag = String(node.tagName ?? node.nodeName).toLowerCase()
  const attributes = Array.from(
    (node.attributes ?? []) as ArrayLike<Members>,
    ({ name, value }) => `  ${name}="${value}"`,
  ).sort()
  const children = childrenOf(node)
  const end = children.length > 0 ? '>' : '/>'
  if (attributes.length === 0) add(`<${tag}${children.length > 0 ? end : ` ${end}`}`)
  else for (const line of [`<${tag}`, ...attributes, end]) add(line)
  for (const child of children) addLines(child, `${indent}  `, lines)
  if (children.length > 0) add(`</${tag}>`)
}

/** A DOM node as lines, one for each tag, attribute and text. */
export function markupOf(node: Members): string[] {
  const lines: string[] = []
  addLines((node.documentElement ?? node) as Members, '', lines)
  return lines
}

/** A DOM node as HTML on one line. A fragment is printed as its children. */
export function outerMarkupOf(node: Members): string {
  if (node.nodeType === TEXT_NODE) return escapeTags(node.data)
  if (node.nodeType === COMMENT_NODE) return `<!--${escapeTags(node.data)}-->`
  return String(node.outerHTML ?? childrenOf(node).map(outerMarkupOf).join(''))
}

function nameOfComponent(type: unknown): string {
  if (typeof type === 'string') return type
  // React's own components are symbols. A fragment prints as `<>`, and the others, such as Suspense, by their names.
  if (typeof type === 'symbol') return (type.description ?? '').replace(/^react\.(fragment)?/, '')
  const { displayName, name, render, type: wrapped } = Object(type) as Members
  const inner = render ?? wrapped
  return String(displayName || name || (isFunction(inner) && inner.name) || 'Component')
}

/** A React element as JSX. `printValue` prints a prop or a child. */
export function jsxOf({ type, key, props }: Members, printValue: (value: unknown) => string): string {
  const { children, ...others } = props as Members
  const attributes = Object.entries(isNil(key) ? others : { key, ...others }).map(([name, value]) =>
    typeof value === 'string' ? ` ${name}="${value}"` : ` ${name}={${printValue(value)}}`,
  )
  const printChild = (child: unknown): string =>
    typeof child === 'string'
      ? child
      : isObject(child) && isReactElement(child)
        ? printValue(child)
        : `{${printValue(child)}}`
  const name = nameOfComponent(type)
  const opening = `<${name}${attributes.join('')}`
  if (children === undefined) return `${opening} />`
  const most = roomFor('items', 8)
  const shown = [children]
    .flat()
    .slice(0, most + 1)
    .map((child, index) => (index < most ? printChild(child) : '…'))
  if (shown.length > most) noteLeftOut()
  return `${opening}>${shown.join('')}</${name}>`
}
