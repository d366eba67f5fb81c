import { currentCaller, evaluationOf } from '../core/apply'
import { aCondition, aSubject, nearestIn, readArguments } from '../core/arguments'
import { type Check, verdictInTime } from '../core/check'
import type { AsyncCondition, Evaluation, Known } from '../core/matcher-types'
import type { Outcome } from '../outcome/outcome'
import { currentRun, Run } from '../outcome/run'
import { guarded } from '../print/print'
import { isNativePromise, silence } from '../values/guards'
import { callSiteOf } from './call-site'
import { cancellation, watched } from './watched-promise'

/** An async result, and a way to cancel the work on it. */
export interface Underway<Result> {
  /** Rejects only if it is cancelled. */
  readonly result: Promise<Result>
  cancel(): void
}

/** Prevents unhandled rejections. The promises in a subject are awaited in turn, and one may reject before its turn. */
export function silencePromisesIn(subject: unknown): void {
  for (const value of nearestIn(subject)) {
    guarded(() => isNativePromise(value) && silence(value as Promise<unknown>))
  }
}

/** Applies a matcher that may be async. It starts synchronously, so that the matcher misses no event. */
export function judgeInTime(check: Check, actual: unknown, run = new Run(actual)): Underway<Outcome> {
  const result = new Promise<Outcome>((resolve, reject) => {
    const outcome = verdictInTime(check, actual, run)
    silencePromisesIn(actual)
    if (!('then' in outcome)) return resolve(outcome)
    run.onCancel(() => reject(cancellation()))
    void outcome.then(resolve)
  })
  return { result, cancel: () => run.cancel() }
}

/** The async version of `evaluate`. Await it. */
export function evaluateAsync<Subject>(actual: Subject, condition: AsyncCondition<Known<Subject>>): Promise<Evaluation>
export function evaluateAsync(...args: unknown[]): Promise<Evaluation> {
  const [actual, check] = readArguments('evaluateAsync', [aSubject, aCondition], args, evaluateAsync)
  const [caller, callSite] = [currentCaller(), callSiteOf(evaluateAsync)]
  const { result, cancel } = judgeInTime(check, actual)
  if (caller.isInMatcher) currentRun().onCancel(cancel)
  const evaluation = result.then((outcome) => evaluationOf(check, actual, outcome, caller))
  return watched(evaluation, { name: 'evaluateAsync', callSite, runnerLinks: 0, cancel })
}
