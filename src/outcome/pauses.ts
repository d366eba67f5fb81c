// Async matching. A matcher has no separate async version: `finishInTime` runs the same steps as `finish` in work.ts.
// Where a step has to wait for a promise, `finishInTime` awaits it, and `finish` gives an invalid verdict.

import { silence } from '../values/guards'
import type { Outcome } from './outcome'
import { currentRun, during, explaining, type Run } from './run'
import { advance, finish, isDone, orThrown, type Pause, type Pending, type Work } from './work'

/** How a call or a promise ended. */
export interface Ending {
  readonly ending: 'returned' | 'threw'
  readonly value: unknown
}

export const USE_ASYNC_FORM = 'to wait for it, write await expect(…).toMeetAsync(…)'

/** The verdict when a synchronous assertion meets a promise that it would have to await. */
export const refusedPromise = (fault: string): Outcome => ({
  status: 'invalid',
  reason: `${fault}; ${USE_ASYNC_FORM}`,
  blames: 'test',
})

/** Awaits the promise, and calls `next` with how it settled. A synchronous assertion gets `otherwise` instead. */
export function awaiting(promise: PromiseLike<unknown>, next: (ending: Ending) => Work, otherwise: Outcome): Pause {
  const after = (ending: Ending['ending']) => (value: unknown) => (): Work => next({ ending, value })
  return {
    proceed: () => Promise.resolve(promise).then(after('returned'), after('threw')),
    refuse() {
      silence(promise)
      currentRun().refusedPromises++
      return otherwise
    },
  }
}

/**
 * Wraps the work of an async matcher. A synchronous assertion does not start it, and the whole assertion is then
 * invalid, even if another branch of an `or` matches.
 */
export function takingTime(start: () => Work, refusal: () => string): Pause {
  return {
    proceed: start,
    refuse() {
      const run = currentRun()
      const outcome = { status: 'invalid', reason: refusal, blames: 'test' } as const
      run.refusedPromises++
      run.unawaited ??= outcome
      return outcome
    },
  }
}

const CANCELLED: Outcome = { status: 'invalid', reason: 'it was cut off' }

type Progress = Outcome | Promise<() => Work>

/**
 * Runs work to its end, and awaits each promise that the work pauses for. If nothing has to be awaited, it returns the
 * outcome itself and not a promise. Never throws or rejects.
 */
export function finishInTime(run: Run, start: () => Work): Outcome | Promise<Outcome> {
  const waiting: Pending[] = []
  const untilPromise = (resume: () => Work): Progress =>
    during(run, () => {
      let next: Work | Promise<() => Work> = orThrown(resume)
      while (!('then' in next)) {
        const stop = advance(waiting, next)
        if (isDone(stop)) return stop
        next = orThrown(stop.proceed)
      }
      return next
    })
  const awaitEach = async (first: Promise<() => Work>): Promise<Outcome> => {
    let progress: Progress = first
    while ('then' in progress) {
      const resume: () => Work = await progress
      if (run.isCancelled) return CANCELLED
      progress = untilPromise(resume)
    }
    return progress
  }

  const first = untilPromise(start)
  if (!('then' in first)) return first
  run.hasWaited = true
  // Ending the unfinished generators runs their `finally` blocks, which remove listeners and the like.
  run.onCancel(() => {
    for (const steps of waiting.splice(0).reverse()) steps.return(CANCELLED)
  })
  return awaitEach(first)
}

/** Runs matchers a second time, to get more detail for a failure message. Undefined if any of them is async. */
export function askAgain(run: Run, ask: () => Work): Outcome | undefined {
  if (run.hasWaited || run.refusedPromises > 0) return undefined
  return explaining(() => {
    const outcome = finish(orThrown(ask))
    run.refusedPromises += currentRun().refusedPromises
    return run.refusedPromises > 0 ? undefined : outcome
  })
}
