import { isPastRoom, noteLeftOut, roomFor } from './room'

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

/** The start of a text, at most `length` long. It never ends in the middle of a surrogate pair. */
export function head(text: string, length: number): string {
  return text.length <= length ? text : text.slice(0, length).replace(/[\ud800-\udbff]$/, '')
}

/** The note that stands for what was left out: "… 3 more lines". With no noun it is "… 3 more". */
export function leftOut(count: number, noun?: string): string {
  noteLeftOut()
  return `… ${noun ? plural(count, `more ${noun}`) : `${formatCount(count)} more`}`
}

function charactersLeftOut(text: string, kept: string): string {
  if (kept.length === text.length) return ''
  noteLeftOut()
  return `… (${plural(text.length - kept.length, 'more character')})`
}

export function clip(text: string, length: number): string {
  const kept = head(text, length)
  return kept + charactersLeftOut(text, kept)
}

export function quote(text: string, characters: number = roomFor('characters', 160)): string {
  const kept = head(text, characters)
  return `'${escapeControls(kept.replace(/['\\]/g, '\\$&'))}'${charactersLeftOut(text, kept)}`
}

/** Shortens a user's text, and escapes its line breaks and control characters. */
export function oneLine(text: string): string {
  return escapeControls(clip(text, roomFor('sentence', 1_000)))
}

/**
 * Prints a user's text over several lines. Each further line starts with `|`, so that a runner cannot take it for a
 * stack frame.
 */
export function quotedLines(text: string): string {
  const lines = clip(text, roomFor('sentence', 2_000)).trim().split(/\r?\n/)
  return someLines(lines, escapeControls, Number.POSITIVE_INFINITY).join('\n| ')
}

function showSome<Item>(items: ArrayLike<Item>, show: (item: Item) => string, most: number, noun?: string): string[] {
  const shown: string[] = []
  for (let length = 0; shown.length < Math.min(items.length, most) && !isPastRoom(length); ) {
    shown.push(show(items[shown.length] as Item))
    length += (shown.at(-1) as string).length + 1
  }
  return items.length > shown.length ? [...shown, leftOut(items.length - shown.length, noun)] : shown
}

/** A line for as many items as there is room for, and one that counts the rest. */
export const someLines = <Item>(items: ArrayLike<Item>, show: (item: Item) => string, brief: number): string[] =>
  showSome(items, show, roomFor('lines', brief), 'line')

/** Joins as many items as there is room for, and counts the rest. */
export const listSome = <Item>(items: readonly Item[], show: (item: Item) => string, separator = ', '): string =>
  showSome(items, show, roomFor('lines', 5)).join(separator)

const COLOUR = new RegExp(`${String.fromCharCode(27)}\\[[\\d;]*m`, 'g')

/** A runner's message without its colour codes. */
export const withoutColours = (text: string): string => text.replace(COLOUR, '')

/**
 * Long texts are first compared in slices of this length with `===`, which is far quicker than a loop over the
 * characters.
 */
const CHUNK = 4_096

export function firstDifference(left: string, right: string): number {
  let index = 0
  while (index + CHUNK < left.length && left.slice(index, index + CHUNK) === right.slice(index, index + CHUNK))
    index += CHUNK
  while (index < left.length && left[index] === right[index]) index++
  return index
}

export const linesOf = (text: string): string[] => text.split('\n')

export const withoutLineBreaks = (text: string): string =>
  linesOf(text)
    .map((line, index) => (index > 0 ? line.trimStart() : line))
    .join(' ')
