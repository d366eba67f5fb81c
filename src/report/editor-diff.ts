import { type Outcome, type Sides, type Text, textOf } from '../outcome/outcome'
import { type Face, type Field, faceOf } from '../print/face'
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

/** Of more members than this, only those near a difference are shown. */
const MAX_MEMBERS = 40
const NEARBY = 3
const MAX_LEVELS = 50
const MAX_TEXT = 100_000

/** A text whole, or as much as fits from shortly before it first differs. */
function textAgainst(text: string, other: unknown): string {
  const first = text.length > MAX_TEXT && typeof other === 'string' ? firstDifference(text, other) : 0
  const start = max(0, first - MAX_TEXT / 10)
  return `${start > 0 ? '…' : ''}${clip(text.slice(start), MAX_TEXT)}`.split('\n').map(escapeControls).join('\n')
}

function printSide(sides: Sides, side: Side, isRoot: boolean): string {
  const [value, other] = [sides[side], sides[side === 'actual' ? 'expected' : 'actual']]
  if (isDomNode(value)) return textAgainst(markupOf(value).join('\n'), undefined)
  if (typeof value !== 'string') return print(value)
  return isRoot && typeof other === 'string' ? textAgainst(value, other) : `'${textAgainst(value, other)}'`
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

/** The members of a face, which are made only as they are asked for, as a list may be long. */
function rowAt({ items, entries, fields }: Face, index: number): Row {
  if (items && index < items.length) return { step: String(index), prefix: '', read: () => items[index] }
  const entry = entries?.[index]
  if (entry) return { step: stepOf(entry[0]), prefix: `${print(entry[0])} => `, read: () => entry[1] }
  const { key, read } = fields[index - (items ?? entries ?? []).length] as Field
  return { step: stepOf(key), prefix: `${printKey(key)}: `, read }
}

/** The indexes of the rows to show, in order. */
function shownRows(face: Face, count: number, patch: Patch): number[] {
  if (count <= MAX_MEMBERS) return Array.from({ length: count }, (_, index) => index)
  const changed = [
    ...patch.insertions.keys(),
    ...(face.items ? [...patch.inner.keys()].filter(isIndex).map(Number) : []),
  ]
  for (let index = face.items?.length ?? 0; index < count; index++)
    if (patch.inner.has(rowAt(face, index).step)) changed.push(index)
  const nearby = changed.flatMap((index) => Array.from({ length: 2 * NEARBY + 1 }, (_, step) => index - NEARBY + step))
  return [...new Set(nearby)].filter((index) => index >= 0 && index < count).sort((left, right) => left - right)
}

function printMembers(face: Face, patch: Patch, side: Side, level: number): string[] {
  const listed = (face.items ?? face.entries ?? []).length
  const count = listed + face.fields.length
  const unplaced = new NativeMap(patch.inner)
  const insertions = new NativeMap(side === 'expected' ? patch.insertions : [])
  const lines: string[] = []
  const add = (prefix: string, text: string | undefined): void =>
    void (text !== undefined && lines.push(`${prefix}${text},`))
  let next = 0
  for (const index of [...shownRows(face, count, patch), count]) {
    if (index > next) lines.push(`… ${formatCount(index - next)} more`)
    next = index + 1
    for (const [before, items] of insertions) {
      if (min(before, listed) > index) continue
      for (const item of items) add('', print(item))
      insertions.delete(before)
    }
    if (index === count) break
    const { step, prefix, read } = rowAt(face, index)
    const inner = unplaced.get(step)
    unplaced.delete(step)
    add(
      prefix,
      guarded(() => (inner ? printPatched(read(), inner, side, level + 1) : print(read()))),
    )
  }
  for (const [step, inner] of unplaced)
    add(`${printKey(step)}${face.entries ? ' => ' : ': '}`, printPatched(undefined, inner, side, level + 1))
  return lines
}

const NO_FACE: Face = { name: '', fields: [] }

function printPatched(value: unknown, patch: Patch, side: Side, level: number): string | undefined {
  if (patch.sides) return printLeaf(patch.sides, patch.reason, side, level === 0)
  const face = isObject(value) ? faceOf(value) : NO_FACE
  const members = printMembers(face, patch, side, level).join('\n')
  const [open, close] = face.items && !face.isUnordered ? '[]' : '{}'
  // Indenting every level of a very deep value would take the square of its depth.
  const body = members && `${level < MAX_LEVELS ? members.replace(/^/gm, '  ') : members}\n`
  return `${face.name && `${oneLine(face.name)} `}${open}\n${body}${close}`
}

/** The subject, and a copy of it that is patched where it differs. Undefined unless equality failed. Never throws. */
export function editorDiffOf(outcome: Outcome | undefined): EditorDiff | undefined {
  if (outcome?.status !== 'mismatch') return undefined
  try {
    const patch = patchesFor(outcome)
    const printAs = (side: Side): string => (patch && printPatched(outcome.actual, patch, side, 0)) ?? ''
    const diff = { actual: printAs('actual'), expected: printAs('expected') }
    return diff.actual === diff.expected ? undefined : diff
  } catch {
    // The message says what could not be read.
    return undefined
  }
}
