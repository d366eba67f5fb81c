import { provideMethodAsker } from '../../core/foreign-reason'
import { once } from '../../runtime/once'
import { isError } from '../../values/kinds'
import { blockAsymmetricForms } from '../asymmetric-waits'
import type { RunnerContext, RunnerMethod, RunnerResult } from '../context'
import { provideHost } from '../host'
import { PLAIN_METHODS } from '../plain-methods'
import { type IsOurs, installed, isRunnerName, sharingOf } from '../shared-names'
import type { MethodTable } from '../table'
import { inheritStanding, type JestRegistry } from './private-state'

/** Jest calls `then` and `catch` on a method's promise. */
const JEST_LINKS = 2

/** Jest 30 dropped the alias. Its `toThrow` is swapped for another after `.rejects`, which is redone here. */
function throwErrorAlias(toThrow: RunnerMethod<unknown>): RunnerMethod<unknown> {
  const alias: RunnerMethod<unknown> = function (actual, ...args) {
    if (!(this as RunnerContext).promise || typeof actual === 'function') return toThrow.call(this, actual, ...args)
    const replay = (): void => {
      if (isError(actual)) throw actual
    }
    return toThrow.call(this, replay, ...args)
  }
  inheritStanding(alias, toThrow)
  return alias
}

function share(
  name: string,
  ours: RunnerMethod<unknown>,
  owner: RunnerMethod<unknown>,
): RunnerMethod<unknown> | undefined {
  let context: unknown
  const isOurs: IsOurs | undefined = sharingOf(name, (actual, args) =>
    (owner.call({ ...(context as object), isNot: false }, actual, ...args) as RunnerResult).message(),
  )
  return (
    isOurs &&
    function (actual, ...args) {
      context = this
      return (isOurs(actual, args) ? ours : owner).call(this, actual, ...args)
    }
  )
}

/** Adds our methods to an `expect` of Jest's making, and shares the names that have an owner. */
export function addMethods(
  expect: { extend(table: never): void; not: object },
  { matchers }: JestRegistry,
  loadMethods: () => MethodTable,
): void {
  const methods = once(loadMethods)
  const table: Record<string, RunnerMethod<unknown>> = {}
  const dispatchers: Record<string, RunnerMethod<unknown>> = {}
  for (const name of [...PLAIN_METHODS, 'toThrow']) {
    const ours: RunnerMethod<unknown> = function (actual, ...args) {
      return methods()[name]?.call(this, actual, ...args)
    }
    const owner =
      matchers[name] ?? (name === 'toThrowError' && matchers.toThrow ? throwErrorAlias(matchers.toThrow) : undefined)
    if (!owner) {
      table[name] = ours
      continue
    }
    const dispatcher = installed().has(owner) ? undefined : share(name, ours, owner)
    if (!dispatcher) continue
    if (!isRunnerName(name)) {
      table[name] = dispatcher
      continue
    }
    // The runner's names had no asymmetric form, so `extend` makes that one ours alone.
    if (name !== 'toThrow') table[name] = ours
    inheritStanding(dispatcher, owner)
    dispatchers[name] = dispatcher
  }
  provideMethodAsker((name, form, actual) => {
    const result = matchers[name]?.call(form.getMatcherContext?.(), actual, ...form.sample) as RunnerResult | undefined
    return result?.message?.()
  })
  expect.extend(table as never)
  Object.assign(matchers, dispatchers)
  for (const name of Object.keys({ ...table, ...dispatchers })) installed().add(matchers[name] as object)
  blockAsymmetricForms(Object.keys(table), [expect, expect.not])
  provideHost({ runnerLinks: JEST_LINKS, extend: (methods) => expect.extend(methods as never) })
}
