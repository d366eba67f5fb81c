import { aCondition, readArguments } from '../core/arguments'
import { isThenable, silence } from '../values/guards'
import { callSiteOf } from '../waiting/call-site'
import { pollingOptions, timingOf } from '../waiting/options'
import { type Goal, wait } from '../waiting/wait'
import { watched } from '../waiting/watched-promise'
import { refuseAsymmetricForm, type WaitingName } from './asymmetric-waits'
import { isAsymmetricCall, MethodCall, type RunnerContext, type RunnerMethod, type RunnerResult } from './context'

/** The goal of each method, and under `.not`. */
const GOALS = {
  toEventually: [
    { kind: 'reach', wanted: 'match' },
    { kind: 'hold', wanted: 'mismatch' },
  ],
  toNever: [
    { kind: 'hold', wanted: 'mismatch' },
    { kind: 'reach', wanted: 'match' },
  ],
  toAlways: [
    { kind: 'hold', wanted: 'match' },
    { kind: 'reach', wanted: 'mismatch' },
  ],
} as const satisfies Record<WaitingName, readonly [Goal, Goal]>

function begin(
  name: WaitingName,
  context: RunnerContext,
  subject: unknown,
  args: unknown[],
): { result: Promise<RunnerResult>; cancel(): void } {
  const call = new MethodCall(context, name, true)
  try {
    if (isThenable(subject)) silence(subject)
    const [check, options] = readArguments(name, [aCondition, pollingOptions], args)
    const { ending, cancel } = wait(subject, check, GOALS[name][context.isNot ? 1 : 0], timingOf(options))
    return { result: ending.then(({ failure }) => (failure ? call.failed(failure) : call.passed())), cancel }
  } catch (thrown) {
    return { result: Promise.resolve(call.refused(thrown)), cancel: () => undefined }
  }
}

/**
 * `runnerLinks` is how many times the runner calls `then` or `catch` on the result before the user gets it. Left out,
 * the runner is unknown, and so a forgotten `await` cannot be told.
 */
export function waitingMethod(name: WaitingName, runnerLinks?: number): RunnerMethod<Promise<RunnerResult>> {
  return function method(subject, ...args) {
    const context = this as RunnerContext
    if (isAsymmetricCall(context)) refuseAsymmetricForm(name)
    const callSite = callSiteOf(method)
    const { result, cancel } = begin(name, context, subject, args)
    // After `.resolves` the user's line has left the stack, and the runner has kept its own copy.
    if (context.promise) return result
    return watched(result, { name, callSite, cancel, runnerLinks: runnerLinks ?? 1 }, runnerLinks !== undefined)
  }
}
