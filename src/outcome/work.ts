// Deep data and deeply nested matchers would overflow the call stack if they were judged by plain recursion.
//
// So a function that needs an inner verdict is a generator. It yields the inner work, and is resumed with its outcome.
// `finish` keeps the waiting generators in an array, which can grow far larger than the call stack.

import { locatedAt } from './matches'
import { Faults, MATCH, type Outcome, type Text, threw, within } from './outcome'

/** Yields the inner work that it needs, and is resumed with its outcome. */
export type Steps<Result = Work> = Generator<Work, Result, Outcome>

/**
 * A finished outcome, a generator that leads to one, or a pause for a promise.
 *
 * A comparison may already be half done when its work is returned. So yield or return work at once, before starting any
 * other.
 */
export type Work = Outcome | Pending | Pause

export interface Pending extends Generator<Work, Work, Outcome> {
  readonly status?: undefined
  readonly proceed?: undefined
}

/** A point at which work has to wait for a promise. Whoever runs the work calls either `proceed` or `refuse`. */
export interface Pause {
  readonly status?: undefined
  /**
   * Called by an async assertion. The promise never rejects, and it resolves to a function that gives the next work.
   */
  proceed(): Work | Promise<() => Work>
  /** Called by a synchronous assertion, which cannot wait. */
  refuse(): Work
}

export const isDone = (work: Work): work is Outcome => work.status !== undefined

/**
 * Runs work until it ends or pauses. `waiting` is the stack of generators that need its outcome. If a generator throws,
 * its outcome is invalid.
 */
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

/** Reports a failure of the work at this path. It is `within` for work that may not be finished yet. */
export function inside(work: Work, path: readonly PropertyKey[], note?: Text): Work {
  return andThen(work, (outcome) => within(outcome, path, note))
}

/** Parts that all have to match. */
export interface Parts {
  readonly count: number
  /** Whether to find every difference, or to stop at the first mismatch. */
  readonly isThorough: boolean
  /** Judges one part. `isFull` means that no more differences will be kept, so only the verdict matters. */
  judgeAt(index: number, isFull: boolean): Work
  pathTo(index: number): readonly PropertyKey[]
}

/**
 * Judges the parts in order. Only `resumeParts` passes the other arguments, to go on after a part that was a generator
 * or a pause.
 */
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

/**
 * Makes the outcome for a piece of the subject say which piece it is about: by its path, or by a `label` such as "its
 * size". It is what `part` does for a user's matcher.
 */
export function atPart(work: Work, path: readonly PropertyKey[], value: unknown, label?: Text): Work {
  return andThen(work, (outcome) => locatedAt(outcome, path, value, label))
}
