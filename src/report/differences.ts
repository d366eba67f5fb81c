import { type Outcome, phraseOf, reasonOf, refined, textOf } from '../outcome/outcome'
import { print } from '../print/print'
import { isPastRoom, isWordingFailure, noteLeftOut, roomFor } from '../print/room'
import { plural } from '../print/strings'
import { hasSeveralLines, printLines } from '../print/subject'
import { max } from '../runtime/intrinsics'
import { type Leaf, type Leaves, leavesOf, pathAlong, printTrail, type Visit } from './leaves'
import { pointerFor } from './pointers'

/** One place where a subject is at fault. */
export interface Difference {
  /** The keys that lead from the subject to the place. Empty for the subject itself. */
  readonly path: PropertyKey[]
  readonly message: string
}

/** A value that prints longer than this is not printed a second time. */
const WORTH_REPEATING = 80

/** One sentence for an outcome that has no parts. `printed` are the values that the failure has shown already. */
function sentenceFor(outcome: Outcome, printed: unknown[]): string {
  if (outcome.limit) return outcome.limit
  if (outcome.summary) return textOf(outcome.summary)
  const { claim, actual } = outcome
  const reason = reasonOf(outcome)
  if (!claim) return reason
  const value = print(actual)
  const asLines = isWordingFailure() && hasSeveralLines(actual)
  const isRepeat = printed.includes(actual) && (asLines || value.length > WORTH_REPEATING)
  if (isWordingFailure()) printed.push(actual)
  const wish = `expected to ${claim.phrase()}${isRepeat || asLines ? '' : `, got ${value}`}`
  const lines = asLines && !isRepeat ? `\nit is ${printLines(actual)}` : ''
  if (outcome.status !== 'invalid') return `${wish}${reason && `: ${reason}`}${lines}`
  const pointer = pointerFor(claim, actual, 'invalid')
  return `${wish}, which cannot be judged: ${reason}${pointer ? ` (it is ${pointer})` : ''}${lines}`
}

/**
 * Words to put before a reason that is unclear on its own, such as "'tea' is at [0], [1]". They say what the matcher
 * expected.
 */
function complaintBehind({ trail, outcome }: Leaf): string[] {
  if (outcome.claim || outcome.summary || outcome.sides || outcome.limit) return []
  for (let index = trail.length - 1; index > 0; index--) {
    const { outcome: outer, path, note } = trail[index] as Visit
    if (outer.claim) return [`expected to ${phraseOf(outer.claim)}`]
    if (path.length > 0 || note) break
  }
  return []
}

function notesAlong(trail: readonly Visit[]): string[] {
  const notes = trail.flatMap(({ note }) => note ?? [])
  return (notes.length > 4 ? [notes[0], '…', ...notes.slice(-2)] : notes).map(textOf)
}

function differenceAt(leaf: Leaf, printed: unknown[]): Difference {
  const { trail, outcome, wording } = leaf
  const sentence = wording ?? textOf(() => sentenceFor(outcome, printed))
  return { path: pathAlong(trail), message: [...notesAlong(trail), ...complaintBehind(leaf), sentence].join(': ') }
}

/**
 * One difference as text. A note about the whole subject, such as "its summary", goes before the path, because the path
 * then leads into what the note names.
 */
function lineFor(leaf: Leaf, printed: unknown[]): string {
  const { trail } = leaf
  const firstKey = trail.findIndex(({ path }) => path.length > 0)
  if (firstKey < 0) return differenceAt(leaf, printed).message
  const withoutLeadingNotes = trail.map((visit, index) => (index < firstKey ? { ...visit, note: undefined } : visit))
  const { message } = differenceAt({ ...leaf, trail: withoutLeadingNotes }, printed)
  // The path does not follow the word "at", since a runner would take such a line for a stack frame.
  return [...notesAlong(trail.slice(0, firstKey)), printTrail(trail), message].join(': ')
}

export const differencesOf = (outcome: Outcome, most: number): Difference[] =>
  leavesOf(outcome, most, refined).leaves.map((leaf) => differenceAt(leaf, []))

/** The differences, one after another, as text. `shown` are the values that the rest of the failure prints. */
export function listLeaves({ leaves, omitted, mayHaveMore }: Leaves, shown: readonly unknown[] = []): string {
  const printed = [...shown]
  const lines: string[] = []
  let length = 0
  for (const leaf of leaves) {
    if (isPastRoom(length)) break
    lines.push(lineFor(leaf, printed))
    length += (lines.at(-1) as string).length
  }
  const unlisted = omitted + leaves.length - lines.length
  if (unlisted === 0) return lines.join('\n')
  noteLeftOut()
  return [...lines, `… and ${plural(unlisted, 'more difference')}${mayHaveMore ? ' at least' : ''}`].join('\n')
}

/** A short list of one item's differences, for a failure that describes several items. */
export const listFewDifferences = (outcome: Outcome): string =>
  listLeaves(leavesOf(outcome, max(3, roomFor('items', 0))))
