import type { Members } from '../values/guards'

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
  const children = Array.from((node.childNodes ?? []) as ArrayLike<Members>)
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
