import { aCondition, aLabel, readArguments } from '../core/arguments'
import { checkIn } from '../core/brands'
import { type Check, verdictOn } from '../core/check'
import { Run } from '../outcome/run'
import { print } from '../print/print'
import { factsOf } from '../report/render'
import { MethodCall, type RunnerContext, type RunnerMethod } from './context'

type Prepare = (args: unknown[]) => readonly [check: Check, label?: string | undefined]

export function runFor({ promise }: RunnerContext, actual: unknown): Run {
  const run = new Run(actual)
  if (promise === 'rejects') run.rejection = { reason: actual }
  return run
}

function methodWith(name: string, prepare: Prepare): RunnerMethod {
  return function (actual, ...args) {
    const context = this as RunnerContext
    const call = new MethodCall(context, name, args.length > 0)
    let prepared: ReturnType<Prepare>
    try {
      prepared = prepare(args)
    } catch (thrown) {
      return call.refused(thrown)
    }
    const [check, label] = prepared
    const outcome = verdictOn(check, actual, runFor(context, actual))
    if (outcome.status === (context.isNot ? 'mismatch' : 'match')) return call.passed()
    return call.failed(() => ({ outcome, label, facts: factsOf(check, actual, outcome, !!context.isNot) }))
  }
}

/** The method for a function that returns a matcher. */
export function methodFor(name: string, factory: (...args: unknown[]) => unknown): RunnerMethod {
  return methodWith(name, (args) => {
    const matcher = factory(...args)
    const check = checkIn(matcher)
    if (!check) throw new TypeError(`${name}: expected the bridged function to return a matcher, got ${print(matcher)}`)
    return [check]
  })
}

export function meetMethod(): RunnerMethod {
  return methodWith('toMeet', (args) => readArguments('toMeet', [aCondition, aLabel], args))
}
