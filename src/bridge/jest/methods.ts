import type { Host } from '../../host/services'
import { once } from '../../runtime/once'
import { isThenable } from '../../values/guards'
import { isError } from '../../values/kinds'
import { blockAsymmetricForms } from '../asymmetric-waits'
import { equalsOf, type RunnerContext, type RunnerMethod, type RunnerResult } from '../context'
import { afterEachExtend } from '../later-plugins'
import { PLAIN_METHODS } from '../plain-methods'
import { type IsOurs, installed, isRunnerName, knownMethodsIn, sharingOf } from '../shared-names'
import type { MethodTable } from '../table'
import { copyInternalFlag, type JestRegistry, jestOwnsMethod, jestRegistry } from './private-state'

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

export interface JestExpect {
  extend(table: never): void
  readonly not: object
}

/** Some of our methods. They are loaded when a test first uses one. */
export interface LazyMethods {
  readonly names: readonly string[]
  load(): MethodTable
}

export const PLAIN_NAMES: readonly string[] = [...PLAIN_METHODS, 'toThrow']

function register(
  expect: JestExpect,
  { matchers }: JestRegistry,
  names: readonly string[],
  methods: () => MethodTable,
): void {
  const table: Record<string, RunnerMethod<unknown>> = {}
  const dispatchers: Record<string, RunnerMethod<unknown>> = {}
  for (const name of names) {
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
    copyInternalFlag(dispatcher, owner)
    dispatchers[name] = dispatcher
  }
  expect.extend(table as never)
  Object.assign(matchers, dispatchers)
  for (const name of Object.keys({ ...table, ...dispatchers })) installed().add(matchers[name] as object)
  blockAsymmetricForms(Object.keys(table), [expect, expect.not])
}

/** Adds methods to an `expect` of Jest's making, and shares the names that have an owner, now or later. */
export function addMethods(expect: JestExpect, registry: JestRegistry, { names, load }: LazyMethods): void {
  const methods = once(load)
  register(expect, registry, names, methods)
  afterEachExtend(expect, names.join(), (table) => {
    const retaken = knownMethodsIn(table).filter((name) => names.includes(name))
    if (retaken.length > 0) register(expect, registry, retaken, methods)
  })
}

/** What any `expect` of Jest's making does as a host. */
export function jestHost(expect: () => JestExpect): Partial<Host> {
  return {
    runnerLinks: JEST_LINKS,
    ownsMethod: jestOwnsMethod,
    equals: (actual, expected) => equalsOf(expect())(actual, expected),
    askMethod(name, form, actual) {
      const result = jestRegistry().matchers[name]?.call(form.getMatcherContext?.(), actual, ...form.sample)
      return isThenable(result) ? result : (result as RunnerResult | undefined)?.message?.()
    },
  }
}
