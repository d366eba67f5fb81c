import { aCondition, readArguments } from '../core/arguments'
import { refusal } from '../core/report'
import { callSiteOf } from '../waiting/call-site'
import { pollingOptions, timingOf } from '../waiting/options'
import { type Goal, wait, whyUnchanging } from '../waiting/wait'
import { keepOpen, type OpenWait, watched } from './awaited'
import { Call, isAsymmetricCall, type RunnerContext, type RunnerMethod, type RunnerResult } from './context'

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
} as const satisfies Record<string, readonly [Goal, Goal]>

export type WaitingName = keyof typeof GOALS
export const WAITING_NAMES = Object.keys(GOALS) as WaitingName[]

function refuseAsymmetricForm(name: string): never {
  throw new TypeError(
    `${name} has no asymmetric form, as nothing could wait for it. Write: await expect(probe).${name}(…)`,
  )
}

/** Makes `expect.toEventually(…)` throw where it is written, and not only if something asks it. */
export function blockAsymmetricForms(registered: readonly string[], holders: readonly object[]): void {
  for (const name of WAITING_NAMES.filter((name) => registered.includes(name))) {
    for (const holder of holders) Reflect.set(holder, name, () => refuseAsymmetricForm(name))
  }
}

function begin(
  name: WaitingName,
  context: RunnerContext,
  subject: unknown,
  args: unknown[],
): { result: Promise<RunnerResult>; cancel(): void } {
  const call = new Call(context, name, true)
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
