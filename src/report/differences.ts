import { type Outcome, phraseOf, reasonOf, refined, textOf } from '../outcome/outcome'
import { print } from '../print/print'
import { plural } from '../print/strings'
import { type Leaf, type Leaves, leavesOf, pathAlong, printTrail, type Visit } from './leaves'
import { pointerFor } from './pointers'

/** One place where a subject is at fault. */
export interface Difference {
  /** The keys that lead from the subject to the place. Empty for the subject itself. */
  readonly path: PropertyKey[]
  readonly message: string
}

/** One sentence for an outcome that has no parts. */
function sentenceFor(outcome: Outcome): string {
  if (outcome.limit) return outcome.limit
  if (outcome.summary) return textOf(outcome.summary)
  const { claim, actual } = outcome
  const reason = reasonOf(outcome)
  if (!claim) return reason
  const sentence = `expected to ${claim.phrase()}, got ${print(actual)}`
  const pointer = outcome.status === 'invalid' && pointerFor(claim, actual, 'invalid')
  if (outcome.status === 'invalid')
    return `${sentence}, which cannot be judged: ${reason}${pointer ? ` (it is ${pointer})` : ''}`
  return reason ? `${sentence}: ${reason}` : sentence
}

/** What a nested matcher asked for, if its leaf is a bare remark on the same value, as "'tea' is at [0], [1]" is. */
function complaintBehind({ trail, outcome }: Leaf): string[] {
  if (outcome.claim || outcome.summary || outcome.sides || outcome.limit) return []
  for (let index = trail.length - 1; index > 0; index--) {
    const { outcome: outer, path, note } = trail[index] as Visit
    if (outer.claim) return [`expected to ${phraseOf(outer.claim)}`]
    if (path.length > 0 || note) break
  }
  return []
}

function differenceAt(leaf: Leaf): Difference {
  const { trail, outcome, wording } = leaf
  const notes = trail.flatMap(({ note }) => note ?? [])
  const context = (notes.length > 4 ? [notes[0], '…', ...notes.slice(-2)] : notes).map(textOf)
  const sentence = wording ?? textOf(() => sentenceFor(outcome))
  return { path: pathAlong(trail), message: [...context, ...complaintBehind(leaf), sentence].join(': ') }
}

export const differencesOf = (outcome: Outcome, most: number): Difference[] =>
  leavesOf(outcome, most, refined).leaves.map(differenceAt)

/** The leaves as lines of text, as many as fit in `room` characters. */
export function listLeaves({ leaves, omitted, mayHaveMore }: Leaves, room: number): string {
  const lines: string[] = []
  let length = 0
  for (const leaf of leaves) {
    const { path, message } = differenceAt(leaf)
    // No line may start with "at", which a runner would take for a stack frame.
    const line = path.length > 0 ? `${printTrail(leaf.trail)}: ${message}` : message
    length += line.length + 12
    if (length > room && lines.length > 0) break
    lines.push(line)
  }
  const unlisted = omitted + leaves.length - lines.length
  if (unlisted > 0) lines.push(`… and ${plural(unlisted, 'more difference')}${mayHaveMore ? ' at least' : ''}`)
  return lines.join('\n')
}

export const listFewDifferences = (outcome: Outcome): string => listLeaves(leavesOf(outcome, 3), 500)
