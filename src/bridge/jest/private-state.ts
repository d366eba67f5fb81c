import { RUNNER_REGISTRY } from '../../host/default-host'
import { cannotRegister, warnOnce } from '../../host/unknown-runner'
import { isUncounted } from '../../waiting/uncounted'
import type { RunnerMethod } from '../context'
import { expectIfReady, SET_UP_ADVICE } from './globals'

// Leans on the private state of Jest's `expect`: a registry on `globalThis` with its methods and the state of the test.

export interface JestRegistry {
  readonly matchers: Record<string, RunnerMethod<unknown>>
  readonly state: { testPath?: string; currentTestName?: string; assertionCalls?: number }
}

const INTERNAL_FLAG = Symbol.for('$$jest-internal-matcher')

const isInternal = (method: object): boolean => Reflect.get(method, INTERNAL_FLAG) === true

/** Throws unless this is the registry that Jest is using. Call it once Jest has an `expect`. */
export function checkRegistry({ matchers, state }: JestRegistry): void {
  const toBe = matchers?.toBe
  if (typeof toBe !== 'function' || !state) throw cannotRegister('Jest')
  if (!isInternal(toBe)) warnOnce('Jest', 'a failure of toThrow or toBeCloseTo may show another line than yours')
}

/**
 * Whether a method is Jest's own. Jest flags those, except for the snapshot methods. Undefined if no flag can be seen
 * yet.
 */
export function jestOwnsMethod(name: string): boolean | undefined {
  const { matchers } = jestRegistry()
  const method = matchers[name]
  if (!matchers.toBe || !isInternal(matchers.toBe)) return undefined
  return method !== undefined && (isInternal(method) || name.endsWith('Snapshot'))
}

/**
 * Jest marks its own methods with a private flag, and points the errors of flagged methods at the user's line.
 * `standIn` wraps the method `owner`, so it gets the same flag.
 */
export function copyInternalFlag(standIn: object, owner: object): void {
  Object.defineProperty(standIn, INTERNAL_FLAG, { value: isInternal(owner) })
}

/**
 * Returns the registry. If Jest's `expect` has not loaded yet, it is made here, in the shape that Jest would give it.
 */
export function jestRegistry(): JestRegistry {
  if (!Object.hasOwn(globalThis, RUNNER_REGISTRY)) {
    const state = {
      assertionCalls: 0,
      expectedAssertionsNumber: null,
      isExpectingAssertions: false,
      numPassingAsserts: 0,
      suppressedErrors: [],
    }
    Object.defineProperty(globalThis, RUNNER_REGISTRY, {
      value: { customEqualityTesters: [], matchers: Object.create(null), state },
    })
  }
  return Reflect.get(globalThis, RUNNER_REGISTRY)
}

/** Keeps the assertions that a wait makes while it polls out of the count for `expect.assertions`. */
export function skipUncounted({ state }: JestRegistry): void {
  let count = state.assertionCalls
  const set = (value: number): void => {
    if (!isUncounted()) count = value
  }
  Object.defineProperty(state, 'assertionCalls', { configurable: true, enumerable: true, get: () => count, set })
}

const asData = (value: unknown): PropertyDescriptor => ({ value, configurable: true, enumerable: true, writable: true })

interface GlobalExpect {
  setState?(state: { currentTestName?: string }): void
}

/**
 * Makes the first test throw with set-up advice, in case a later Jest starts it without `whenJestIsReady` having
 * noticed that Jest is ready. Jest first sets the global `expect`, and later gives each test's name to
 * `expect.setState`. The guard throws from that call. Returns the function that removes the guard.
 */
function guardFirstTest(): () => void {
  if ('expect' in globalThis) return () => undefined
  let removeGuard = (): unknown => Reflect.deleteProperty(globalThis, 'expect')
  const guard = (expect: GlobalExpect): void => {
    Object.defineProperty(globalThis, 'expect', asData(expect))
    const { setState } = expect
    removeGuard = () => setState && Object.assign(expect, { setState })
    if (!setState) return
    expect.setState = (state) => {
      if (state.currentTestName !== undefined) throw new Error(SET_UP_ADVICE)
      setState(state)
    }
  }
  Object.defineProperty(globalThis, 'expect', { configurable: true, set: guard })
  return () => void removeGuard()
}

/** Calls `start` once Jest has an `expect`: now, or from `setupFiles` when Jest sets the path of the test file. */
export function whenJestIsReady(start: (registry: JestRegistry) => void): void {
  const { state } = jestRegistry()
  if (!state || state.testPath !== undefined || expectIfReady()) {
    start(jestRegistry())
    return
  }
  const earlierCopy = Object.getOwnPropertyDescriptor(state, 'testPath')?.set
  const removeGuard = guardFirstTest()
  Object.defineProperty(state, 'testPath', {
    configurable: true,
    set(testPath: string) {
      Object.defineProperty(state, 'testPath', asData(testPath))
      removeGuard()
      earlierCopy?.(testPath)
      start(jestRegistry())
    },
  })
}
