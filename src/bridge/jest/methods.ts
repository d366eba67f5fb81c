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

/** Jest chains `then` and `catch` onto a method's promise before the user gets it. */
const JEST_LINKS = 2

/**
 * Jest 30 has no `toThrowError`, so this makes one from its `toThrow`. After `.rejects` the subject is the error, and
 * not a function. Jest allows for that only under the name `toThrow`, so the error is thrown again here.
 */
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
      // Jest has no asymmetric form of this name, so `extend` gets our method alone, and makes `expect.toName(…)` from
      // it. `method`, which chooses between Jest's method and ours for each call, then replaces ours in the registry.
      if (name !== 'toThrow') table[name] = ours
      copyInternalFlag(method, shared.owner)
      standIns[name] = method
    } else table[name] = method
  }
  expect.extend(table as never)
  Object.assign(matchers, standIns)
}

/** Adds methods to the `expect` of Jest or of the `expect` package, and returns the names that got one. */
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

/** The parts of a `Host` that Jest and the `expect` package have in common. */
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
