import { AsyncLocalStorage } from 'node:async_hooks'
import { clearTimeout, setTimeout } from 'node:timers'
import { DEFAULT_HOST } from '../../host/default-host'
import { installHost } from '../../host/host'
import { scopeIn } from '../../host/scope'
import type { OpenWait } from '../../host/services'
import { sharedAcrossCopies } from '../../runtime/shared'
import { isMock } from '../../values/mocks'
import { closeWaits } from '../../waiting/awaited'
import type { MethodTable } from '../tables/lazy-table'
import { currentTest, excuseFor, keepHooksLast } from './circus'
import { addMethods, jestHost } from './methods'
import { type JestRegistry, SET_UP_ADVICE, skipUncounted, whenJestIsReady } from './private-state'

interface JestState {
  readonly testPath?: string
  /** Tells concurrent tests apart. Jest 29 gives undefined in any other. */
  currentConcurrentTestName?(): string | undefined
}

interface JestGlobals {
  readonly expect: { extend(table: object): void; getState(): JestState; not: object }
  readonly jest: { advanceTimersByTime(milliseconds: number): void; getTimerCount(): number }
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

const runningTest = (): unknown => jestGlobals().expect?.getState().currentConcurrentTestName?.() ?? currentTest()

const hooks = sharedAcrossCopies('jest-hooks', () => ({ areAdded: false }))

function watchWait(wait: OpenWait): void {
  const owner = runningTest()
  Object.assign(wait, { owner, isExcused: excuseFor(owner) })
}

function closeWaitsInHooks(registry: JestRegistry): void {
  // Hooks cannot be added from inside a test.
  if (hooks().areAdded || registry.state.currentTestName !== undefined) return
  hooks().areAdded = true
  const { afterEach, afterAll } = jestGlobals()
  // Jest runs no afterEach for a concurrent test, whose waits are therefore left to afterAll.
  afterEach(() => closeWaits((wait) => wait.owner === runningTest()))
  afterAll(() => closeWaits(() => true))
  keepHooksLast(2)
}

/** Jest's legacy timers have no clock. They mock `nextTick` too, which tells them from spies on the timers. */
function hasLegacyTimers(): boolean {
  const mocked = [
    globalThis.setTimeout,
    globalThis.clearTimeout,
    globalThis.setInterval,
    globalThis.clearInterval,
    globalThis.process?.nextTick,
  ]
  return mocked.every((timer) => isMock(timer, { evenIfUnreadable: true }))
}

export function addJestMethods(methods: MethodTable, onAdded?: (expect: object, names: string[]) => void): void {
  whenJestIsReady((registry) => {
    const names = addMethods(jestGlobals().expect, registry, methods)
    onAdded?.(jestGlobals().expect, names)
  })
}

export function installInJest(methods: MethodTable, onReady: () => void): void {
  const tick = (milliseconds: number): void => jestGlobals().jest.advanceTimersByTime(milliseconds)
  addJestMethods(methods)
  installHost({
    ...jestHost(() => jestGlobals().expect),
    extend: (table) => whenJestIsReady(() => jestGlobals().expect.extend(table)),
    watchWait,
    timers: { ...DEFAULT_HOST.timers, setTimeout, clearTimeout },
    clock: { isInForce: hasLegacyTimers, tick, countTimers: () => jestGlobals().jest.getTimerCount() },
    scope: scopeIn(new AsyncLocalStorage()),
    // Node has `process.getBuiltinModule` only from 20.16 on.
    builtInModule: (name) => require(name),
  })
  whenJestIsReady((registry) => {
    skipUncounted(registry)
    closeWaitsInHooks(registry)
    onReady()
  })
}
