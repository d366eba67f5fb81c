import { onTestFinished } from 'vitest'
import { closeWaits, type OpenWait } from '../../waiting/awaited'
import { ensureAfterAll, type Task } from './vitest-state'

const isConcurrent = (task: Task | undefined): boolean => !!task && (!!task.concurrent || isConcurrent(task.suite))

const hasStopped = ({ result }: Task): boolean => result?.state === 'fail' || result?.state === 'skip'

const hasConcurrentFailure = (task: Task): boolean =>
  task.tasks?.some(hasConcurrentFailure) ?? (isConcurrent(task) && task.result?.state === 'fail')

export const closeAllWaits = (): void => closeWaits(() => true)

/** Closes a wait when its test ends. `ownTest` is given if the test is known for sure. */
export function watchInVitest(wait: OpenWait, ownTest: Task | undefined): void {
  const closeWith = (test: Task): void => {
    wait.isExcused = () => hasStopped(test)
    closeWaits((open) => open === wait)
  }
  // Without isolation the entry may have been loaded for an earlier file.
  ensureAfterAll(closeAllWaits)
  try {
    if (ownTest) ownTest.context.onTestFinished(() => closeWith(ownTest))
    else
      onTestFinished((context) => {
        const test = context.task as unknown as Task
        // Among concurrent tests the global `expect` cannot tell which is running, so the file takes the blame.
        if (isConcurrent(test)) wait.isExcused = () => hasConcurrentFailure(test.file)
        else closeWith(test)
      })
  } catch {
    // Outside a test, the file's afterAll closes it.
  }
}
