import type { Host } from '../../host/services'
import { isThenable } from '../../values/guards'
import type { RunnerContext, RunnerMethod, RunnerResult } from '../context'
import { isError } from '../late'
import { equalityOf } from '../runner-equality'
import { claimNames, type NameClaim } from '../shared/claim-names'
import { routedMethod } from '../shared/route'
import { isRunnerName } from '../shared/shared-names'
import type { MethodTable } from '../tables/lazy-table'
import { checkRegistry, copyInternalFlag, type JestRegistry, jestOwnsMethod, jestRegistry } from './private-state'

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
  copyInternalFlag(alias, toThrow)
  return alias
}

export interface JestExpect {
  extend(table: never): void
  readonly not: object
}

function addClaims(
  expect: JestExpect,
  { matchers }: JestRegistry,
  claims: readonly NameClaim<RunnerMethod<unknown>>[],
): void {
  const table: Record<string, RunnerMethod<unknown>> = {}
  const standIns: Record<string, RunnerMethod<unknown>> = {}
  for (const { name, ours, shared } of claims) {
    const method = shared ? routedMethod(shared.route, ours, shared.owner) : ours
    if (shared && isRunnerName(name)) {
      // The runner's names had no asymmetric form, so `extend` makes that one ours alone.
      if (name !== 'toThrow') table[name] = ours
      copyInternalFlag(method, shared.owner)
      standIns[name] = method
    } else table[name] = method
  }
  expect.extend(table as never)
  Object.assign(matchers, standIns)
}

/** Adds methods to an `expect` of Jest's making. */
export function addMethods(expect: JestExpect, registry: JestRegistry, table: MethodTable): string[] {
  checkRegistry(registry)
  const { matchers } = registry
  return claimNames(table, {
    extendable: expect,
    methodNamed: (name) =>
      matchers[name] ?? (name === 'toThrowError' && matchers.toThrow ? throwErrorAlias(matchers.toThrow) : undefined),
    add: (claims) => addClaims(expect, registry, claims),
    formHolders: () => [expect, expect.not],
  })
}

/** What any `expect` of Jest's making does as a host. */
export function jestHost(expect: () => JestExpect | undefined): Partial<Host> {
  return {
    runnerLinks: JEST_LINKS,
    ownsMethod: jestOwnsMethod,
    ...equalityOf(expect),
    askMethod(name, form, actual) {
      const result = jestRegistry().matchers[name]?.call(form.getMatcherContext?.(), actual, ...form.sample)
      return isThenable(result) ? result : (result as RunnerResult | undefined)?.message?.()
    },
  }
}
