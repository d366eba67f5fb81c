// Where a wait was started under Vitest. That decides how long it may stay unawaited.
//
// A wait from a test's body or its hooks has to be awaited when the test ends. One from `aroundEach` or a shared fixture
// may be awaited later. Vitest does not say which of these is running, so each function here reads the signs for one.
// Call them when the wait starts.

import { hooksOf, type Task } from './tasks'

/** The usual limit of ten frames would cut off those of Vitest. */
function errorWithWholeStack(): Error {
  const { stackTraceLimit } = Error
  Error.stackTraceLimit = Number.POSITIVE_INFINITY
  const error = new Error()
  Error.stackTraceLimit = stackTraceLimit
  return error
}

/** Vitest 3 starts its workers from tinypool. */
const VITEST_FRAME = /node_modules[\\/](@vitest[\\/]runner|vitest|tinypool)[\\/]/

/**
 * Whether a stack comes from a test's body or a hook: its outermost frame is Vitest's, and it passes through no
 * fixture. After a fixture's first `await`, the outermost frame of its stack is the fixture itself.
 */
function isInBodyOrHook(stack: string): boolean {
  const outermost = stack.split('\n').findLast((frame) => /:\d+:\d+/.test(frame) && !frame.includes('node:')) ?? ''
  return VITEST_FRAME.test(outermost) && !stack.includes('resolveFixture')
}

/** Returns a function that says whether the test's context has gained a property since now, and before the body ended. */
function watchContext(test: Task | undefined): () => boolean {
  if (!test?.context) return () => false
  const countKeys = (): number => Object.keys(test.context).length
  const before = countKeys()
  let afterBody: number | undefined
  const noteEndOfBody = {
    // biome-ignore lint/suspicious/noThenProperty: Vitest calls it when the body has returned
    then(resolve: () => void): void {
      afterBody ??= countKeys()
      resolve()
    },
  }
  test.promises ??= []
  test.promises.push(noteEndOfBody as PromiseLike<void>)
  return () => (afterBody ?? countKeys()) > before
}

/**
 * Returns a function that says, later, whether the wait came from a fixture that may outlive its test. The stack shows
 * that only up to the fixture's first `await`. After that, the sign is that the fixture is added to the test's context.
 */
export function watchForSharedFixture(test: Task | undefined): () => boolean {
  const origin = errorWithWholeStack()
  const hasContextGrown = watchContext(test)
  return () => {
    const stack = origin.stack ?? ''
    if (/resolve(Test|Scope)FixtureValue/.test(stack)) return stack.includes('resolveScopeFixtureValue')
    return hasContextGrown() && !isInBodyOrHook(stack)
  }
}

const suitesAround = ({ suite, file }: Task): Task[] => (suite ? [suite, ...suitesAround(suite)] : [file])

/** Whether an `aroundEach` hook may be running that has yet to call `runTest`. */
export function mayBeInAroundEach(test: Task | undefined): boolean {
  if (test?.type !== 'test') return false
  // Only the first attempt at a test shows whether `runTest` has been called.
  const isFirstAttempt = !test.repeats && !test.result?.retryCount
  if (isFirstAttempt && test.result?.repeatCount !== undefined) return false
  return suitesAround(test).some((suite) => hooksOf(suite, 'aroundEach')?.length)
}

/** Whether an `aroundAll` hook at the top level of the file may be running. */
export const mayBeInAroundAll = (task: Task | undefined): boolean =>
  !!task?.result && task === task.file && !!hooksOf(task, 'aroundAll')?.length
