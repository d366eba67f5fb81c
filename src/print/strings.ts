const CONTROL = /[\p{Cc}\u200b\u200e\u200f\u2028-\u202e\u2066-\u2069\ufeff]/gu
const SHORT_ESCAPES: Record<string, string> = { '\n': '\\n', '\r': '\\r', '\t': '\\t' }

/** Shows the characters that a terminal would act on or hide. */
export function escapeControls(text: string): string {
  return text.replace(
    CONTROL,
    (char) => SHORT_ESCAPES[char] ?? `\\u${char.charCodeAt(0).toString(16).padStart(4, '0')}`,
  )
}

export function formatCount(count: number | bigint): string {
  return String(count).replace(/\B(?=(\d{3})+$)/g, ',')
}

export function plural(count: number | bigint, noun: string): string {
  return `${formatCount(count)} ${noun}${Number(count) === 1 ? '' : 's'}`
}

/** The first `length` code units, less half a surrogate pair at the end. */
export function head(text: string, length: number): string {
  return text.length <= length ? text : text.slice(0, length).replace(/[\ud800-\udbff]$/, '')
}

export function clip(text: string, length: number): string {
  const kept = head(text, length)
  return kept.length === text.length ? text : `${kept}… (${plural(text.length - kept.length, 'more character')})`
}

export function quote(text: string, characters = 160): string {
  const kept = head(text, characters)
  const quoted = `'${escapeControls(kept.replace(/['\\]/g, '\\$&'))}'`
  return kept.length === text.length ? quoted : `${quoted}… (${plural(text.length - kept.length, 'more character')})`
}

/** A user's text as one safe line. */
export function oneLine(text: string): string {
  return escapeControls(clip(text, 1_000))
}

/** A user's text that is meant to span lines. The bar keeps a runner from reading a line as a stack frame. */
export function quotedLines(text: string): string {
  return clip(text, 2_000).trim().split(/\r?\n/).map(escapeControls).join('\n| ')
}

/** Joins the first few of a list and counts the rest. */
export function listSome<Item>(items: readonly Item[], show: (item: Item) => string, separator = ', '): string {
  const shown = items.slice(0, 5).map((item) => show(item))
  if (items.length > shown.length) shown.push(`… ${formatCount(items.length - shown.length)} more`)
  return shown.join(separator)
}

const COLOUR = new RegExp(`${String.fromCharCode(27)}\\[[\\d;]*m`, 'g')

/** A runner's message without its colour codes. */
export const withoutColours = (text: string): string => text.replace(COLOUR, '')

/** Whole chunks are compared by the engine, far quicker than a loop could. */
const CHUNK = 4_096

export function firstDifference(left: string, right: string): number {
  let index = 0
  while (index + CHUNK < left.length && left.slice(index, index + CHUNK) === right.slice(index, index + CHUNK))
    index += CHUNK
  while (index < left.length && left[index] === right[index]) index++
  return index
}

export const linesOf = (text: string): string[] => text.split('\n')
