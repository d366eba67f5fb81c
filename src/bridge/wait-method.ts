import { aCondition, readArguments } from '../core/arguments'
import { isThenable, silence } from '../values/guards'
import type { Underway } from '../waiting/in-time'
import { pollingOptions, timingOf } from '../waiting/time/options'
import { type Goal, wait } from '../waiting/wait'
import { refuseAsymmetricForm, type WaitingName } from './asymmetric-waits'
import { isAsymmetricCall, MethodCall, type RunnerContext, type RunnerMethod, type RunnerResult } from './context'
import { alreadyDecided, promiseOf } from './promising'

/** For each method, its goal without and with `.not`. */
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

function begin(name: WaitingName, context: RunnerContext, subject: unknown, args: unknown[]): Underway<RunnerResult> {
  const call = new MethodCall(context, name, true)
  try {
    if (isThenable(subject)) silence(subject)
    const [check, options] = readArguments(name, [aCondition, pollingOptions], args)
    const { ending, cancel } = wait(subject, check, GOALS[name][context.isNot ? 1 : 0], timingOf(options))
    return { result: ending.then(({ failure }) => (failure ? call.failed(failure) : call.passed())), cancel }
  } catch (thrown) {
    return alreadyDecided(call.refused(thrown))
  }
}

export function waitingMethod(name: WaitingName): RunnerMethod<Promise<RunnerResult>> {
  return function method(subject, ...args) {
    const context = this as RunnerContext
    if (isAsymmetricCall(context)) refuseAsymmetricForm(name)
    return promiseOf(begin(name, context, subject, args), name, context, method)
  }
}
