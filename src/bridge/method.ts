import { aCondition, aLabel, readArguments } from '../core/arguments'
import { checkIn, factoryInfoOf } from '../core/brands'
import { type Check, throwIfAsyncWasRefused, verdictOn } from '../core/check'
import { currentHost } from '../host/host'
import { warnOnce } from '../host/unknown-runner'
import type { Outcome } from '../outcome/outcome'
import { Run, runForRunner } from '../outcome/run'
import { print } from '../print/print'
import { factsOf } from '../report/facts'
import { judgeInTime, silencePromisesIn } from '../waiting/in-time'
import { refuseAsymmetricForm } from './asymmetric-waits'
import { isAsymmetricCall, MethodCall, type RunnerContext, type RunnerMethod, type RunnerResult } from './context'
import { alreadyDecided, promiseOf } from './promising'

/** A matcher with its arguments read, ready to be applied. */
interface Prepared {
  readonly check: Check
  readonly label?: string | undefined
  /** Whether the method returns a promise. */
  readonly isAsync: boolean
}

export type AnyMethod = RunnerMethod<RunnerResult | Promise<RunnerResult>>

/**
 * Warns if the runner has equality testers that our matchers cannot see. The runner hands its testers to a method, in
 * `context`. Our matchers read them from `currentHost()` instead, so an empty list there means that they are ignored.
 */
function warnOfUnseenTesters(context: RunnerContext): void {
  // Vitest adds testers of its own to those of an asymmetric form.
  if (context.customTesters?.length && !isAsymmetricCall(context) && currentHost().testers().length === 0)
    warnOnce('the runner', 'its matchers ignore the testers of addEqualityTesters, unless a set-up entry finds them')
}

function runFor(context: RunnerContext, actual: unknown): Run {
  const run = isAsymmetricCall(context) ? runForRunner(actual) : new Run(actual)
  if (context.promise === 'rejects') run.rejection = { reason: actual }
  return run
}

/**
 * Makes a method for `expect.extend`. `prepare` builds the matcher from the call's arguments, and the matcher says
 * whether the method returns a promise. If `prepare` throws on a bad argument there is no matcher to ask, and
 * `isAlwaysAsync` decides.
 */
function methodWith(name: string, prepare: (args: unknown[]) => Prepared, isAlwaysAsync: boolean): AnyMethod {
  return function method(actual, ...args) {
    const context = this as RunnerContext
    const call = new MethodCall(context, name, args.length > 0)
    let prepared: Prepared
    try {
      prepared = prepare(args)
    } catch (thrown) {
      if (!isAlwaysAsync) return call.refused(thrown)
      silencePromisesIn(actual)
      return promiseOf(alreadyDecided(call.refused(thrown)), name, context, method)
    }
    const { check, label, isAsync } = prepared
    warnOfUnseenTesters(context)
    const run = runFor(context, actual)
    const resultOf = (outcome: Outcome): RunnerResult =>
      outcome.status === (context.isNot ? 'mismatch' : 'match')
        ? call.passed()
        : call.failed(() => ({ outcome, label, ...factsOf(check, actual, outcome, !!context.isNot) }))
    if (isAsync) {
      if (isAsymmetricCall(context)) refuseAsymmetricForm(name)
      const { result, cancel } = judgeInTime(check, actual, run)
      return promiseOf({ result: result.then(resultOf), cancel }, name, context, method)
    }
    const outcome = verdictOn(check, actual, run)
    if (run.unawaited) silencePromisesIn(actual)
    if (isAsymmetricCall(context)) throwIfAsyncWasRefused(run, `expect.${name}`)
    return resultOf(outcome)
  }
}

/**
 * Makes a method for `expect.extend` from a function that returns a matcher. It returns a promise if the matcher is
 * async.
 */
export function methodFor(name: string, factory: (...args: unknown[]) => unknown): AnyMethod {
  const prepare = (args: unknown[]): Prepared => {
    const matcher = factory(...args)
    const check = checkIn(matcher)
    if (!check) throw new TypeError(`${name}: expected the bridged function to return a matcher, got ${print(matcher)}`)
    return { check, isAsync: check.isAsync === true }
  }
  return methodWith(name, prepare, factoryInfoOf(factory)?.isAsync === true)
}

/** Makes `toMeet` or `toMeetAsync`, which take the matcher as their argument. */
export function meetMethod(name: string, isAsync: boolean): AnyMethod {
  const prepare = (args: unknown[]): Prepared => {
    const [check, label] = readArguments(name, [aCondition, aLabel], args)
    return { check, label, isAsync }
  }
  return methodWith(name, prepare, isAsync)
}
