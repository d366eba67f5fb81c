import { forMessage, type Outcome, type Part, partsOf } from '../outcome/outcome'
import { print, printPath } from '../print/print'
import { NativeSet } from '../runtime/intrinsics'

/**
 * One step down the tree of an outcome. It points to its parent, since copying the path at every level would take
 * quadratic time.
 */
export interface Visit extends Part {
  readonly parent?: Visit | undefined
}

/** The visits from the root down to this one. */
export function trailTo(visit: Visit): Visit[] {
  const trail: Visit[] = []
  for (let step: Visit | undefined = visit; step; step = step.parent) trail.push(step)
  return trail.reverse()
}

export const pathAlong = (trail: readonly Visit[]): PropertyKey[] => trail.flatMap(({ path }) => path)

export function printTrail(trail: readonly Visit[]): string {
  const entry = trail.findIndex(({ isEntry }) => isEntry)
  if (entry < 0) return printPath(pathAlong(trail))
  const [name, ...below] = pathAlong(trail.slice(entry))
  return `${printPath(pathAlong(trail.slice(0, entry)))}[${print(name)}]${printPath(below)}`
}

/**
 * Returns a function that tells whether it has seen an outcome before. In data with cycles many paths lead to one
 * difference, and only the first is listed.
 */
export function repeatsIn(): (outcome: Outcome) => boolean {
  const met = new NativeSet<Outcome['parts']>()
  return ({ parts, isInGraph }) =>
    (typeof parts === 'function' || isInGraph === true) && met.size === met.add(parts).size
}

/**
 * One difference: an outcome with no parts, and the way to it. `wording` is a custom matcher's own message for it, if
 * any.
 */
export interface Leaf {
  readonly trail: readonly Visit[]
  readonly outcome: Outcome
  readonly wording: string | undefined
}

export interface Leaves {
  readonly leaves: Leaf[]
  readonly omitted: number
  /** The count of the omitted ones is only a lower bound. */
  readonly mayHaveMore: boolean
}

/** The first `most` leaves of an outcome, and how many more there are. */
export function leavesOf(root: Outcome, most: number, tell: (outcome: Outcome) => Outcome = forMessage): Leaves {
  const leaves: Leaf[] = []
  let omitted = 0
  let mayHaveMore = false
  const isRepeat = repeatsIn()
  const pending: Visit[] = [{ outcome: root, path: [] }]
  for (let visit = pending.pop(); visit; visit = pending.pop()) {
    if (isRepeat(visit.outcome)) continue
    if (leaves.length >= most) {
      omitted += visit.outcome.count ?? 1
      continue
    }
    const outcome = tell(visit.outcome)
    mayHaveMore ||= outcome.mayHaveMore === true
    const wording = outcome.status === 'mismatch' ? outcome.claim?.wording?.(outcome.actual, false) : undefined
    const parts = wording === undefined ? partsOf(outcome) : []
    if (parts.length === 0) leaves.push({ trail: trailTo(visit), outcome, wording })
    else omitted += Math.max(0, (outcome.count ?? 1) - parts.reduce((sum, part) => sum + (part.outcome.count ?? 1), 0))
    for (let index = parts.length - 1; index >= 0; index--) {
      const { path, note, isEntry, outcome: inner } = parts[index] as Part
      pending.push({ path, note, isEntry, outcome: inner, parent: visit })
    }
  }
  return { leaves, omitted, mayHaveMore }
}
