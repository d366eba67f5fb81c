export const SET_UP_ADVICE =
  "nimble-matchers/jest could not register its methods. List it under Jest's setupFilesAfterEnv (for Vitest, use nimble-matchers/vitest)."

interface JestState {
  readonly testPath?: string
  /** Tells concurrent tests apart. Jest 29 gives undefined in any other. */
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

/** Served by Jest itself, with or without `injectGlobals`, but only once `setupFiles` are over. */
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
