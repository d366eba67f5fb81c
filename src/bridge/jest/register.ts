import { clearTimeout, setTimeout } from 'node:timers'
import { isError } from '../../values/kinds'
import { once } from '../../values/once'
import { sharedAcrossCopies } from '../../values/shared'
import { closeWaits } from '../../waiting/awaited'
import { provideTimers } from '../../waiting/timers'
import { blockAsymmetricForms } from '../asymmetric-waits'
import type { RunnerContext, RunnerMethod, RunnerResult } from '../context'
import { type IsOurs, installed, isRunnerName, sharingOf } from '../shared-names'
import type { MethodTable } from '../table'
import type { WaitWatcher } from '../wait-method'
import { inheritStanding, type JestRegistry, SET_UP_ADVICE, whenJestIsReady } from './private-state'

interface JestState {
  readonly testPath?: string
  /** Tells concurrent tests apart. Jest 29 gives undefined in any other. */
  currentConcurrentTestName?(): string | undefined
}

interface JestGlobals {
  readonly expect: { extend(table: object): void; getState(): JestState; not: object }
  readonly jest: { advanceTimersByTime(milliseconds: number): void }
  readonly describe: unknown
  afterEach(hook: () => void): void
  afterAll(hook: () => void): void
}

let globals: JestGlobals | undefined

/** Served by Jest itself, with or without `injectGlobals`, but only once `setupFiles` are over. */
export function jestGlobals(): JestGlobals {
  try {
    if (!globals?.expect) globals = require('@jest/globals') as JestGlobals
  } catch (cause) {
    throw new Error(SET_UP_ADVICE, { cause })
  }
  return globals
}

const runningTest = (): string | undefined => jestGlobals().expect.getState().currentConcurrentTestName?.()

const watcher: WaitWatcher = {
  runnerLinks: () => 2,
  watch(wait) {
    wait.owner = runningTest()
  },
}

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

const hooks = sharedAcrossCopies('jest-hooks', () => ({ areAdded: false }))

interface Plugin {
  readonly names: readonly string[]
  /** Called when a test first uses a method, as most test files in a project never do. */
  loadMethods(watcher: WaitWatcher): MethodTable
  onReady(): void
}

function register({ matchers, state }: JestRegistry, { names, loadMethods }: Plugin): void {
  const methods = once(() => loadMethods(watcher))
  const { expect, afterEach, afterAll } = jestGlobals()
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
    table[name] = ours
    inheritStanding(dispatcher, owner)
    dispatchers[name] = dispatcher
  }
  expect.extend(table)
  Object.assign(matchers, dispatchers)
  for (const name of Object.keys(table)) installed().add(matchers[name] as object)
  blockAsymmetricForms(Object.keys(table), [expect, expect.not])

  // Hooks cannot be added from inside a test.
  if (hooks().areAdded || state.currentTestName !== undefined) return
  hooks().areAdded = true
  // Jest runs no afterEach for a concurrent test, whose waits are therefore left to afterAll.
  afterEach(() => closeWaits((wait) => wait.owner === runningTest()))
  afterAll(() => closeWaits(() => true))
}

export function installInJest(plugin: Plugin): void {
  provideTimers({ setTimeout, clearTimeout }, (milliseconds) => jestGlobals().jest.advanceTimersByTime(milliseconds))
  whenJestIsReady((registry) => {
    register(registry, plugin)
    plugin.onReady()
  })
}
