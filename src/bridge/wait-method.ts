import { aCondition, readArguments } from '../core/arguments'
import { refusal } from '../report/render'
import { keepOpen, type OpenWait, watched } from '../waiting/awaited'
import { callSiteOf } from '../waiting/call-site'
import { pollingOptions, timingOf } from '../waiting/options'
import { type Goal, wait, whyUnchanging } from '../waiting/wait'
import { refuseAsymmetricForm, type WaitingName } from './asymmetric-waits'
import { isAsymmetricCall, MethodCall, type RunnerContext, type RunnerMethod, type RunnerResult } from './context'

/** How a set-up entry finds out that a wait was not awaited. */
export interface WaitWatcher {
  /** How many times the runner calls `then` or `catch` on a method's promise before the user gets it. */
  runnerLinks(context: RunnerContext): number
  /** Arranges for the wait to be closed when its test ends. */
  watch(wait: OpenWait, context: RunnerContext): void
}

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
  const atOnce = (result: RunnerResult): ReturnType<typeof begin> => ({
    result: Promise.resolve(result),
    cancel: () => undefined,
  })
  try {
    const reason = whyUnchanging(subject)
    const [check, options] = readArguments(name, [aCondition, pollingOptions], args)
    if (reason) return atOnce(call.failed(() => ({ facts: refusal(reason) })))
    const { failure, cancel } = wait(subject, check, GOALS[name][context.isNot ? 1 : 0], timingOf(options))
    const result = failure.then((failed) =>
      failed ? call.failed(() => ({ limit: failed.limit, facts: failed.facts() })) : call.passed(),
    )
    return { result, cancel }
  } catch (thrown) {
    return atOnce(call.refused(thrown))
  }
}

export function waitingMethod(name: WaitingName, watcher?: WaitWatcher): RunnerMethod<Promise<RunnerResult>> {
  return function method(subject, ...args) {
    const context = this as RunnerContext
    if (isAsymmetricCall(context)) refuseAsymmetricForm(name)
    const callSite = callSiteOf(method)
    const { result, cancel } = begin(name, context, subject, args)
    // After `.resolves` the user's line has left the stack, and the runner has kept its own copy.
    if (context.promise) return result
    const open: OpenWait = { name, callSite, isAwaited: false, cancel }
    if (watcher) {
      keepOpen(open)
      watcher.watch(open, context)
    }
    return watched(result, open, watcher?.runnerLinks(context) ?? 1) as Promise<RunnerResult>
  }
}
