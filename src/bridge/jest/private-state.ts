import { RUNNER_REGISTRY } from '../../host/default-host'
import { isUncounted } from '../../waiting/uncounted'
import type { RunnerMethod } from '../context'

// This file alone leans on the private state of Jest's `expect`.

export interface JestRegistry {
  readonly matchers: Record<string, RunnerMethod<unknown>>
  readonly state: { testPath?: string; currentTestName?: string; assertionCalls?: number }
}

export const SET_UP_ADVICE =
  "nimble-matchers/jest could not register its methods. List it under Jest's setupFilesAfterEnv (for Vitest, use nimble-matchers/vitest)."

const INTERNAL_FLAG = Symbol.for('$$jest-internal-matcher')

const isInternal = (method: object): boolean => Reflect.get(method, INTERNAL_FLAG) === true

/** Jest registers its snapshot methods as a plugin would, and flags the rest. Undefined until it has done both. */
export function jestOwnsMethod(name: string): boolean | undefined {
  const { matchers } = jestRegistry()
  const method = matchers[name]
  return matchers.toBe && method !== undefined && (isInternal(method) || name.endsWith('Snapshot'))
}

/** Jest moves the stack of what its own matchers throw to the user's line, and must do so for their stand-in too. */
export function copyInternalFlag(standIn: object, owner: object): void {
  Object.defineProperty(standIn, INTERNAL_FLAG, { value: isInternal(owner) })
}

/** Makes the registry as `expect` would, if that has not loaded yet. */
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

/** Keeps the assertions that a wait makes on each look out of the count. */
export function skipUncounted({ state }: JestRegistry): void {
  let count = state.assertionCalls
  const set = (value: number): void => {
    if (!isUncounted()) count = value
  }
  Object.defineProperty(state, 'assertionCalls', { configurable: true, enumerable: true, get: () => count, set })
}

const asData = (value: unknown): PropertyDescriptor => ({ value, configurable: true, enumerable: true, writable: true })

/** Throws advice at the first use of `expect` if a later Jest starts a test file without our noticing. Returns its undoing. */
function guardExpect(): () => void {
  if ('expect' in globalThis) return () => undefined
  let expect: { getState?(): JestRegistry['state'] } | undefined
  Object.defineProperty(globalThis, 'expect', {
    configurable: true,
    get() {
      if (expect?.getState?.().testPath !== undefined) throw new Error(SET_UP_ADVICE)
      return expect
    },
    set(value) {
      expect = value
    },
  })
  return () => {
    if (expect) Object.defineProperty(globalThis, 'expect', asData(expect))
    else Reflect.deleteProperty(globalThis, 'expect')
  }
}

/** Calls `start` once Jest has an `expect`: now, or from `setupFiles` when Jest sets the path of the test file. */
export function whenJestIsReady(start: (registry: JestRegistry) => void): void {
  const { state } = jestRegistry()
  if (state.testPath !== undefined) {
    start(jestRegistry())
    return
  }
  const earlierCopy = Object.getOwnPropertyDescriptor(state, 'testPath')?.set
  const releaseExpect = guardExpect()
  Object.defineProperty(state, 'testPath', {
    configurable: true,
    set(testPath: string) {
      Object.defineProperty(state, 'testPath', asData(testPath))
      releaseExpect()
      earlierCopy?.(testPath)
      start(jestRegistry())
    },
  })
}
