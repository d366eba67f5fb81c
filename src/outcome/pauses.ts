import { silence } from '../values/guards'
import type { Outcome } from './outcome'
import { currentRun, during, explaining, type Run } from './run'
import { advance, finish, isDone, orThrown, type Pause, type Pending, type Work } from './work'

// Work that takes time. The same steps run under a second driver, which awaits where `finish` would refuse.

/** How a call or a promise ended. */
export interface Ending {
  readonly ending: 'returned' | 'threw'
  readonly value: unknown
}

export const USE_ASYNC_FORM = 'to wait for it, write await expect(…).toMeetAsync(…)'

/** The verdict on a promise that cannot be waited for. */
export const refusedPromise = (fault: string): Outcome => ({
  status: 'invalid',
  reason: `${fault}; ${USE_ASYNC_FORM}`,
  blames: 'test',
})

/** Goes on with the ending of a promise, or with `otherwise` where nothing can wait. */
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

/** Work that is not even started where nothing can wait. The refusal is then the verdict of the whole assertion. */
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

/** Runs work to its end, awaiting each pause in turn. With nothing to await it gives no promise. Never throws or rejects. */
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
  // Their finally blocks remove what they had set up, such as a listener.
  run.onCancel(() => {
    for (const steps of waiting.splice(0).reverse()) steps.return(CANCELLED)
  })
  return awaitEach(first)
}

/** Asks matchers again, to word a failure of that run. Undefined if any of them takes time. */
export function askAgain(run: Run, ask: () => Work): Outcome | undefined {
  if (run.hasWaited || run.refusedPromises > 0) return undefined
  return explaining(() => {
    const outcome = finish(orThrown(ask))
    run.refusedPromises += currentRun().refusedPromises
    return run.refusedPromises > 0 ? undefined : outcome
  })
}
