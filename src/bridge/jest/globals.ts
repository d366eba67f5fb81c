export const SET_UP_ADVICE =
  "nimble-matchers/jest could not register its methods. List it under Jest's setupFilesAfterEnv (for Vitest, use nimble-matchers/vitest)."

interface JestState {
  readonly testPath?: string
  /** The name of the concurrent test that is running. Jest 29 returns undefined in a test that is not concurrent. */
  currentConcurrentTestName?(): string | undefined
}

interface JestGlobals {
  readonly expect: { extend(table: object): void; getState(): JestState; not: object }
  readonly jest: {
    advanceTimersByTime(milliseconds: number): void
    advanceTimersByTimeAsync(milliseconds: number): Promise<void>
    getTimerCount(): number
    getRealSystemTime(): number
    now(): number
  }
  readonly describe: unknown
  afterEach(hook: () => void): void
  afterAll(hook: () => void): void
}

let globals: JestGlobals | undefined

/** Jest provides this module with or without `injectGlobals`. Its exports are undefined until `setupFiles` have run. */
export function jestGlobals(): JestGlobals {
  try {
    if (!globals?.expect) globals = require('@jest/globals') as JestGlobals
  } catch (cause) {
    throw new Error(SET_UP_ADVICE, { cause })
  }
  return globals
}

/** Undefined while `setupFiles` are running, and outside Jest. */
export function expectIfReady(): JestGlobals['expect'] | undefined {
  try {
    return jestGlobals().expect
  } catch {
    return undefined
  }
}
