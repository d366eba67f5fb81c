import { onTestFinished } from 'vitest'
import type { OpenWait } from '../../host/services'
import { closeWaits } from '../../waiting/awaited'
import { ensureAfterAll, fixtureTestFor, type Task } from './vitest-state'

const isConcurrent = (task: Task | undefined): boolean => !!task && (!!task.concurrent || isConcurrent(task.suite))

const hasStopped = ({ result }: Task): boolean => result?.state === 'fail' || result?.state === 'skip'

/** A test that is meant to fail, or that passed on a retry, has thrown though its result says that it passed. */
const hasThrown = ({ fails, result }: Task): boolean =>
  result?.state === 'fail' || fails === true || !!result?.retryCount

const hasConcurrentThrow = (task: Task): boolean =>
  task.tasks?.some(hasConcurrentThrow) ?? (isConcurrent(task) && hasThrown(task))

export const closeAllWaits = (): void => closeWaits(() => true)

/** Closes a wait when its test ends. `ownTest` is given if the test is known for sure. */
export function watchInVitest(wait: OpenWait, ownTest: Task | undefined): void {
  const isInFixture = fixtureTestFor(wait.callSite)
  // A fixture of file scope is torn down after every hook, so nothing can close its waits in time.
  wait.outlivesHooks = isInFixture
  const closeWith = (test: Task): void => {
    wait.isExcused = () => hasStopped(test)
    closeWaits((open) => open === wait && !isInFixture())
  }
  // Without isolation the entry may have been loaded for an earlier file.
  ensureAfterAll(closeAllWaits)
  try {
    if (ownTest) ownTest.context.onTestFinished(() => closeWith(ownTest))
    else
      onTestFinished((context) => {
        const test = context.task as unknown as Task
        // Among concurrent tests the global `expect` cannot tell which is running, so the file takes the blame.
        if (isConcurrent(test)) wait.isExcused = () => hasConcurrentThrow(test.file)
        else closeWith(test)
      })
  } catch {
    // Outside a test, the file's afterAll closes it.
  }
}
