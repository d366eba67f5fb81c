import { type Outcome, type Sides, type Text, textOf } from '../outcome/outcome'
import { type Appearance, appearanceOf, type Field } from '../print/appearance'
import { markupOf } from '../print/markup'
import { guarded, print, printKey } from '../print/print'
import { clip, escapeControls, firstDifference, formatCount, oneLine } from '../print/strings'
import { max, min, NativeMap } from '../runtime/intrinsics'
import { isDomNode, isObject } from '../values/guards'
import { isIndex } from '../values/members'
import { type Patch, patchesFor, stepOf } from './patches'

/** Two texts for an editor's diff view, which differ only where the match failed. */
export interface EditorDiff {
  readonly actual: string
  readonly expected: string
}

type Side = keyof EditorDiff

/** How much a diff shows. */
interface Detail {
  readonly differences: number
  /** If an object or a list has more members than this, only those near a difference are shown. */
  readonly members: number
  readonly nearby: number
}

/** These are tried in order, until both sides of the diff fit the limits. */
const DETAILS: readonly Detail[] = [
  { differences: 50, members: 40, nearby: 3 },
  { differences: 8, members: 6, nearby: 1 },
  { differences: 1, members: 0, nearby: 0 },
]
const MAX_LINES = 50
const MAX_CHARACTERS = 3_900
/** The limits for one string inside the diff. They leave room for the object around it. */
const [TEXT_LINES, TEXT_CHARACTERS] = [30, 3_000]

const fits = (text: string, lines: number, characters: number): boolean =>
  text.length <= characters && text.split('\n').length <= lines

/**
 * The text is returned whole if it and `other` are both short. Otherwise it is cut to the part that starts shortly
 * before its first difference from `other`.
 */
function textAgainst(text: string, other: string | undefined): string {
  const isShort = [text, other ?? ''].every((each) => fits(each, TEXT_LINES, TEXT_CHARACTERS))
  const first = isShort || other === undefined ? 0 : firstDifference(text, other)
  const lead = text
    .slice(max(0, first - TEXT_CHARACTERS / 10), first)
    .split('\n')
    .slice(-4)
    .join('\n')
  const start = first - lead.length
  const lines = text.slice(start, start + TEXT_CHARACTERS + 1).split('\n')
  const kept = [...lines.slice(0, TEXT_LINES), ...(lines.length > TEXT_LINES ? ['…'] : [])]
  return `${start > 0 ? '…' : ''}${clip(kept.map(escapeControls).join('\n'), TEXT_CHARACTERS)}`
}

const textIn = (value: unknown): string | undefined =>
  isDomNode(value) ? markupOf(value).join('\n') : typeof value === 'string' ? value : undefined

function printSide(sides: Sides, side: Side, isRoot: boolean): string {
  const [value, other] = [sides[side], sides[side === 'actual' ? 'expected' : 'actual']]
  const text = textIn(value)
  if (text === undefined) return print(value)
  const shown = textAgainst(text, textIn(other))
  return isDomNode(value) || (isRoot && typeof other === 'string') ? shown : `'${shown}'`
}

function printLeaf(sides: Sides, reason: Text | undefined, side: Side, isRoot: boolean): string | undefined {
  if (!(side in sides)) return undefined
  const text = printSide(sides, side, isRoot)
  const printsAlike = side === 'expected' && 'actual' in sides && text === printSide(sides, 'actual', isRoot)
  return printsAlike ? `${text} // ${oneLine(textOf(reason))}` : text
}

interface Row {
  readonly step: string
  readonly prefix: string
  read(): unknown
}

/**
 * The item, entry or property at one index of a printed object. Rows are made one at a time, since a list may be long.
 */
function rowAt({ items, entries, fields }: Appearance, index: number): Row {
  if (items && index < items.length) return { step: String(index), prefix: '', read: () => items[index] }
  const entry = entries?.[index]
  if (entry) return { step: stepOf(entry[0]), prefix: `${print(entry[0])} => `, read: () => entry[1] }
  const { key, read } = fields[index - (items ?? entries ?? []).length] as Field
  return { step: stepOf(key), prefix: `${printKey(key)}: `, read }
}

/** The indexes of the rows to show, in order. */
function shownRows(appearance: Appearance, count: number, patch: Patch, { members, nearby }: Detail): number[] {
  if (count <= members) return Array.from({ length: count }, (_, index) => index)
  const changed = [
    ...patch.insertions.keys(),
    ...(appearance.items ? [...patch.inner.keys()].filter(isIndex).map(Number) : []),
  ]
  for (let index = appearance.items?.length ?? 0; index < count; index++)
    if (patch.inner.has(rowAt(appearance, index).step)) changed.push(index)
  const shown = changed.flatMap((index) => Array.from({ length: 2 * nearby + 1 }, (_, step) => index - nearby + step))
  return [...new Set(shown)].filter((index) => index >= 0 && index < count).sort((left, right) => left - right)
}

/** One side that is being printed. */
interface Printing {
  readonly side: Side
  readonly detail: Detail
  /** How many more lines fit. Printing stops once this is below zero. */
  linesLeft: number
}

function printMembers(appearance: Appearance, patch: Patch, printing: Printing): string[] {
  const listed = (appearance.items ?? appearance.entries ?? []).length
  const count = listed + appearance.fields.length
  const unplaced = new NativeMap(patch.inner)
  const insertions = new NativeMap(printing.side === 'expected' ? patch.insertions : [])
  const lines: string[] = []
  const add = (prefix: string, text: string | undefined): void =>
    void (text !== undefined && lines.push(`${prefix}${text},`))
  let next = 0
  for (const index of [...shownRows(appearance, count, patch, printing.detail), count]) {
    if (printing.linesLeft-- < 0) return lines
    if (index > next) lines.push(`… ${formatCount(index - next)} more`)
    next = index + 1
    for (const [before, items] of insertions) {
      if (min(before, listed) > index) continue
      for (const item of items) add('', print(item))
      insertions.delete(before)
    }
    if (index === count) break
    const { step, prefix, read } = rowAt(appearance, index)
    const inner = unplaced.get(step)
    unplaced.delete(step)
    add(
      prefix,
      guarded(() => (inner ? printPatched(read(), inner, printing) : print(read()))),
    )
  }
  for (const [step, inner] of unplaced)
    add(`${printKey(step)}${appearance.entries ? ' => ' : ': '}`, printPatched(undefined, inner, printing))
  return lines
}

const NO_APPEARANCE: Appearance = { name: '', fields: [] }

function printPatched(value: unknown, patch: Patch, printing: Printing, isRoot = false): string | undefined {
  if (patch.sides) return printLeaf(patch.sides, patch.reason, printing.side, isRoot)
  const appearance = isObject(value) ? appearanceOf(value) : NO_APPEARANCE
  const members = printMembers(appearance, patch, printing).join('\n')
  const [open, close] = appearance.items && !appearance.isUnordered ? '[]' : '{}'
  const body = members && `${members.replace(/^/gm, '  ')}\n`
  return `${appearance.name && `${oneLine(appearance.name)} `}${open}\n${body}${close}`
}

/** Prints one side of the diff. Undefined if it exceeds the limits. */
function printWhole(subject: unknown, patch: Patch, side: Side, detail: Detail): string | undefined {
  const printing = { side, detail, linesLeft: MAX_LINES }
  const text = printPatched(subject, patch, printing, true) ?? ''
  return printing.linesLeft >= 0 && fits(text, MAX_LINES, MAX_CHARACTERS) ? text : undefined
}

/**
 * The two sides for an editor's diff: the subject, and a copy in which each difference is replaced by the expected
 * value. Undefined if the failure has no such differences, or if the diff does not fit. Never throws.
 */
export function editorDiffOf(outcome: Outcome | undefined): EditorDiff | undefined {
  if (outcome?.status !== 'mismatch') return undefined
  try {
    for (const detail of DETAILS) {
      const patch = patchesFor(outcome, detail.differences)
      if (!patch) break
      const actual = printWhole(outcome.actual, patch, 'actual', detail)
      const expected = actual === undefined ? undefined : printWhole(outcome.actual, patch, 'expected', detail)
      if (actual !== undefined && expected !== undefined) return actual === expected ? undefined : { actual, expected }
    }
  } catch {
    // A getter threw. Give no diff, since the message already reports that error.
  }
  return undefined
}
