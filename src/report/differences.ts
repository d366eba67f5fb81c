import { type Outcome, partsOf, reasonOf, refined, textOf } from '../outcome/outcome'
import { print, printPath } from '../print/print'
import { plural } from '../print/strings'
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

/** The first `most` leaves of an outcome, and how many more there are. */
export function differencesOf(
  root: Outcome,
  most: number,
): { differences: Difference[]; omitted: number; mayHaveMore: boolean } {
  let mayHaveMore = false
  const differences: Difference[] = []
  let omitted = 0
  const searched = new Set<Outcome['parts']>()
  const pending = [{ outcome: root, path: [] as PropertyKey[], notes: [] as string[] }]
  for (let next = pending.pop(); next; next = pending.pop()) {
    const { path, notes } = next
    if (differences.length >= most) {
      omitted += next.outcome.count ?? 1
      continue
    }
    const outcome = refined(next.outcome)
    mayHaveMore ||= outcome.mayHaveMore === true
    // In a graph, countless paths lead to each unordered collection. The first is enough.
    if (typeof outcome.parts === 'function' && searched.size === searched.add(outcome.parts).size) continue
    const wording = outcome.status === 'mismatch' ? outcome.claim?.wording?.(outcome.actual, false) : undefined
    const parts = wording === undefined ? partsOf(outcome) : []
    if (parts.length === 0) {
      const context = notes.length > 4 ? [notes[0], '…', ...notes.slice(-2)] : notes
      differences.push({ path, message: [...context, wording ?? textOf(() => sentenceFor(outcome))].join(': ') })
      continue
    }
    const kept = parts.reduce((sum, part) => sum + (part.outcome.count ?? 1), 0)
    omitted += Math.max(0, (outcome.count ?? 1) - kept)
    const room = most - differences.length
    for (const part of parts.slice(room)) omitted += part.outcome.count ?? 1
    for (const part of parts.slice(0, room).reverse()) {
      pending.push({
        outcome: part.outcome,
        path: part.path.length > 0 ? [...path, ...part.path] : [...path],
        notes: part.note ? [...notes, textOf(part.note)] : notes,
      })
    }
  }
  return { differences, omitted, mayHaveMore }
}

/** The differences as lines of text, as many as fit in `room` characters. */
export function listDifferences(outcome: Outcome, most: number, room: number): string {
  const { differences, omitted, mayHaveMore } = differencesOf(outcome, most)
  const lines: string[] = []
  let length = 0
  for (const { path, message } of differences) {
    // No line may start with "at", which a runner would take for a stack frame.
    const line = path.length > 0 ? `${printPath(path)}: ${message}` : message
    length += line.length + 12
    if (length > room && lines.length > 0) break
    lines.push(line)
  }
  const unlisted = omitted + differences.length - lines.length
  if (unlisted > 0) lines.push(`… and ${plural(unlisted, 'more difference')}${mayHaveMore ? ' at least' : ''}`)
  return lines.join('\n')
}

export const listFewDifferences = (outcome: Outcome): string => listDifferences(outcome, 3, 500)
