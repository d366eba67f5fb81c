// This file alone leans on Vitest's private state.

import * as vitest from 'vitest'
import { sharedAcrossCopies } from '../../runtime/shared'
import { isUncounted } from '../../waiting/uncounted'

export interface Task {
  readonly concurrent?: boolean
  /** It is a `test.fails`. */
  readonly fails?: boolean
  readonly suite?: Task
  readonly file: Task
  readonly tasks?: readonly Task[]
  readonly result?: { readonly state?: string; readonly errors?: unknown[]; readonly retryCount?: number }
  /** `_local` is set once the test has taken `expect` from its context. */
  readonly context: { readonly _local?: boolean; readonly expect: unknown; onTestFinished(hook: () => void): void }
}

type States = WeakMap<object, { assertionCalls: number }>

interface Read {
  readonly expect: object
  readonly state: { assertionCalls: number }
  readonly count: number
  readonly isUncounted: boolean
}

const seen = sharedAcrossCopies('vitest-states', () => ({
  states: undefined as unknown,
  lastRead: undefined as Read | undefined,
  lastExpect: undefined as unknown,
}))

/** Sees whether the state that was last read has counted an assertion since. */
function noteCount(): void {
  const shared = seen()
  const read = shared.lastRead
  shared.lastRead = undefined
  if (!read || read.state.assertionCalls !== read.count + 1) return
  shared.lastExpect = read.expect
  if (read.isUncounted) read.state.assertionCalls--
}

/**
 * Each `expect(…)` reads its state and counts itself there. Listening to the reads tells which `expect` was called, and
 * keeps the assertions that a wait makes on each look out of the count.
 */
export function listenToCounts(): void {
  const states: States | undefined = Reflect.get(globalThis, Symbol.for('matchers-object'))
  const shared = seen()
  if (!states || shared.states === states) return
  shared.states = states
  const { get } = states
  states.get = (expect) => {
    noteCount()
    const state = get.call(states, expect)
    shared.lastRead = state && { expect, state, count: state.assertionCalls, isUncounted: isUncounted() }
    return state
  }
}

/** Whether the assertion under way was made with the `expect` of that test's context. */
export function usesOwnExpect({ context }: Task): boolean {
  noteCount()
  return !!context._local && context.expect === seen().lastExpect
}

type GetHooks = (file: Task) => { afterAll: unknown[] } | undefined

let getHooks: GetHooks | undefined = Reflect.get(vitest as object, 'TestRunner')?.getSuiteHooks
// Its place before Vitest 4.1. The name is a variable so that Vite does not look for it in later versions.
const OLD_HOME = 'vitest/suite'
if (!getHooks) {
  import(/* @vite-ignore */ OLD_HOME).then(
    (module) => {
      getHooks = module.getHooks
    },
    () => undefined,
  )
}

const runningTask = (): Task | undefined => Reflect.get(globalThis, '__vitest_worker__')?.current

/**
 * Tells, later, whether this call came from a fixture that may outlive its test. The stack shows that only up to the
 * fixture's first `await`. After that the sign is that the test's context gains a fixture later.
 */
export function fixtureTestFor(callSite: Error): () => boolean {
  const stack = callSite.stack ?? ''
  if (/resolve(Test|Scope)FixtureValue/.test(stack)) return () => stack.includes('resolveScopeFixtureValue')
  const context = runningTask()?.context ?? {}
  const known = Object.keys(context).length
  return () => Object.keys(context).length > known
}

/** Makes sure that the running file has an `afterAll`, though it is too late to add one in the usual way. */
export function ensureAfterAll(hook: () => void): void {
  const file = runningTask()?.file
  const hooks = file && getHooks?.(file)?.afterAll
  // They run last to first.
  if (hooks && !hooks.includes(hook)) hooks.unshift(hook)
}
