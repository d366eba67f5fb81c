// Leans on Vitest's private state to learn which test or file is running, and which hooks it has.

import * as vitest from 'vitest'

/** A test, a suite or a file. */
export interface Task {
  readonly type: 'test' | 'suite'
  readonly concurrent?: boolean
  /** It is a `test.fails`. */
  readonly fails?: boolean
  readonly repeats?: number
  readonly suite?: Task
  readonly file: Task
  readonly tasks?: readonly Task[]
  readonly result?: {
    readonly state?: string
    readonly errors?: unknown[]
    readonly retryCount?: number
    /** It is first set after `aroundEach` has called `runTest`. */
    readonly repeatCount?: number
  }
  /** Vitest awaits these as soon as the body of the test has returned. */
  promises?: PromiseLike<void>[]
  /** `_local` is true once the test has taken `expect` from its context. */
  readonly context: { readonly _local?: boolean; readonly expect: unknown; onTestFinished(hook: () => void): void }
}

export function runningTask(): Task | undefined {
  const task: Partial<Task> | undefined = Reflect.get(globalThis, '__vitest_worker__')?.current
  return task?.file ? (task as Task) : undefined
}

type Hooks = Partial<Record<'afterAll' | 'aroundAll' | 'aroundEach', unknown[]>>

let getHooks: ((suite: Task) => Hooks | undefined) | undefined = Reflect.get(
  vitest as object,
  'TestRunner',
)?.getSuiteHooks
// Before Vitest 4.1 the function is in this module. The name is a variable so that Vite does not look for it later.
const OLD_HOME = 'vitest/suite'
if (!getHooks) {
  import(/* @vite-ignore */ OLD_HOME).then(
    (module) => {
      getHooks = module.getHooks
    },
    () => undefined,
  )
}

/** The live list of the hooks of one kind that a suite or a file has. */
export const hooksOf = (suite: Task, kind: keyof Hooks): unknown[] | undefined => getHooks?.(suite)?.[kind]
