import { AsyncLocalStorage } from 'node:async_hooks'
import { clearTimeout, setTimeout } from 'node:timers'
import { DEFAULT_HOST } from '../../host/default-host'
import { installHost } from '../../host/host'
import { scopeIn } from '../../host/scope'
import type { OpenWait } from '../../host/services'
import { sharedAcrossCopies } from '../../runtime/shared'
import { closeWaits } from '../../waiting/awaited'
import { matcherContextOf } from '../runner-equality'
import type { MethodTable } from '../tables/lazy-table'
import { currentTest, excuseFor, keepHooksLast, warnIfNoCircus } from './circus'
import { JEST_CLOCK } from './fake-timers'
import { expectIfReady, jestGlobals, SET_UP_ADVICE } from './globals'
import { addMethods, jestHost } from './methods'
import { type JestRegistry, skipUncounted, whenJestIsReady } from './private-state'

const runningTest = (): unknown => jestGlobals().expect?.getState().currentConcurrentTestName?.() ?? currentTest()

const hooks = sharedAcrossCopies('jest-hooks', () => ({ areAdded: false }))

function watchWait(wait: OpenWait): void {
  warnIfNoCircus()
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

/**
 * When our entry is listed in `setupFiles`, we create Jest's private registry of matchers before Jest does. A later
 * Jest might expect another shape, and would then find no list of equality testers in it. This throws with advice if
 * that has happened.
 */
function checkTesters(expect: object): void {
  const context = 'addEqualityTesters' in expect ? matcherContextOf(expect) : undefined
  if (context && !context.customTesters) throw new Error(SET_UP_ADVICE)
}

export function addJestMethods(methods: MethodTable, onAdded?: (expect: object, names: string[]) => void): void {
  whenJestIsReady((registry) => {
    const names = addMethods(jestGlobals().expect, registry, methods)
    onAdded?.(jestGlobals().expect, names)
  })
}

export function installInJest(methods: MethodTable, onReady: () => void): void {
  addJestMethods(methods)
  installHost({
    ...jestHost(expectIfReady),
    extend: (table) => whenJestIsReady(() => jestGlobals().expect.extend(table)),
    watchWait,
    timers: { ...DEFAULT_HOST.timers, setTimeout, clearTimeout },
    clock: JEST_CLOCK,
    scope: scopeIn(new AsyncLocalStorage()),
    // Node has `process.getBuiltinModule` only from 20.16 on.
    builtInModule: (name) => require(name),
  })
  whenJestIsReady((registry) => {
    checkTesters(jestGlobals().expect)
    skipUncounted(registry)
    closeWaitsInHooks(registry)
    onReady()
  })
}
