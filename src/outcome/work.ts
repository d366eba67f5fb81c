import { locatedAt } from './matches'
import { Faults, MATCH, type Outcome, type Text, threw, within } from './outcome'

// Deep data and deeply nested matchers need more call stack than an engine has. So whatever has to wait for an inner
// verdict is a generator, and `finish` keeps the waiting ones on a stack of its own. Nothing ever runs twice.

/** Yields the inner work that it needs, and is resumed with its outcome. */
export type Steps<Result = Work> = Generator<Work, Result, Outcome>

/**
 * An outcome, the steps that lead to one, or a pause. Steps may have begun, so hand them on at once: yield or return
 * them.
 */
export type Work = Outcome | Pending | Pause

export interface Pending extends Generator<Work, Work, Outcome> {
  readonly status?: undefined
  readonly proceed?: undefined
}

/** A point at which work has to wait. Whoever runs the work calls one of the two. */
export interface Pause {
  readonly status?: undefined
  /** For a caller that can wait. The promise never rejects, and gives what to do next. */
  proceed(): Work | Promise<() => Work>
  /** For a caller that has to answer at once. */
  refuse(): Work
}

export const isDone = (work: Work): work is Outcome => work.status !== undefined

/** Runs work until it ends or pauses. `waiting` holds the steps that need its outcome. A step that throws is invalid. */
export function advance(waiting: Pending[], work: Work): Outcome | Pause {
  let current = work
  for (;;) {
    const steps = isDone(current) ? waiting.pop() : current
    if (steps === undefined || steps.proceed) return current as Outcome | Pause
    try {
      const step = steps.next(current as Outcome)
      if (!step.done) waiting.push(steps)
      current = step.value
    } catch (thrown) {
      current = threw(thrown)
    }
  }
}

export function orThrown<Result>(step: () => Result): Result | Outcome {
  try {
    return step()
  } catch (thrown) {
    return threw(thrown)
  }
}

/** Runs work to its end without waiting. Never throws. */
export function finish(work: Work): Outcome {
  if (isDone(work)) return work
  const waiting: Pending[] = []
  let stop = advance(waiting, work)
  while (!isDone(stop)) stop = advance(waiting, orThrown(stop.refuse))
  return stop
}

function* afterwards(work: Work, next: (outcome: Outcome) => Work): Steps {
  return next(yield work)
}

export function andThen(work: Work, next: (outcome: Outcome) => Work): Work {
  return isDone(work) ? next(work) : afterwards(work, next)
}

/** `within`, for work. */
export function inside(work: Work, path: readonly PropertyKey[], note?: Text): Work {
  return andThen(work, (outcome) => within(outcome, path, note))
}

/** Parts that all have to match. */
export interface Parts {
  readonly count: number
  /** Whether to find every difference, or to stop at the first mismatch. */
  readonly isThorough: boolean
  /** With `isFull`, a verdict is enough, as no more differences are kept. */
  judgeAt(index: number, isFull: boolean): Work
  pathTo(index: number): readonly PropertyKey[]
}

/** Judges the parts in turn. The other arguments are for going on after a part that had to be waited for. */
export function judgeParts(parts: Parts, from = 0, found?: Faults, first?: Outcome): Work {
  let faults = found
  for (let index = from; index < parts.count; index++) {
    let work: Work
    try {
      work = index === from && first ? first : parts.judgeAt(index, faults?.isFull === true)
    } catch (thrown) {
      work = threw(thrown)
    }
    if (work === MATCH || work.status === 'match') continue
    if (!isDone(work)) return resumeParts(work, parts, index, faults)
    if (!parts.isThorough && work.status === 'mismatch') return work
    faults ??= new Faults()
    faults.add(work, parts.pathTo(index))
  }
  return faults?.all() ?? MATCH
}

function* resumeParts(work: Work, parts: Parts, index: number, faults: Faults | undefined): Steps {
  return judgeParts(parts, index, faults, yield work)
}

/** The verdict when both had to match. */
export function both(first: Outcome, second: Outcome): Outcome {
  if (first.status === 'match' || second.status === 'match') return first.status === 'match' ? second : first
  const faults = new Faults()
  faults.add(first)
  faults.add(second)
  return faults.all()
}

/** The work on a piece of the subject, reported at its path or under its label. The engine's version of `part`. */
export function atPart(work: Work, path: readonly PropertyKey[], value: unknown, label?: Text): Work {
  return andThen(work, (outcome) => locatedAt(outcome, path, value, label))
}
