// Decides when a wait is closed under Vitest. Closing it stops it, and throws if nobody has awaited it.

import * as vitest from 'vitest'
import type { OpenWait } from '../../host/services'
import { warnOnce } from '../../host/unknown-runner'
import { sharedAcrossCopies } from '../../runtime/shared'
import { closeWaits } from '../../waiting/awaited'
import { warnIfNotListening } from './counts'
import { mayBeInAroundAll, mayBeInAroundEach, watchForSharedFixture } from './origin'
import { hooksOf, runningTask, type Task } from './tasks'

const isConcurrent = (task: Task | undefined): boolean => !!task && (!!task.concurrent || isConcurrent(task.suite))

const hasStopped = ({ result }: Task): boolean => result?.state === 'fail' || result?.state === 'skip'

/** A test that is meant to fail, or that passed on a retry, has thrown even though its result says that it passed. */
const hasThrown = ({ fails, result }: Task): boolean =>
  result?.state === 'fail' || fails === true || !!result?.retryCount

const hasConcurrentThrow = (task: Task): boolean =>
  task.tasks?.some(hasConcurrentThrow) ?? (isConcurrent(task) && hasThrown(task))

const ourAroundAll = sharedAcrossCopies('vitest-around-all', () => ({ isRunning: false }))

const closeAllWaits = (): void => closeWaits(() => true)

function closeInAfterAll(): void {
  if (!ourAroundAll().isRunning) closeAllWaits()
}

async function closeInAroundAll(runFile: () => Promise<void>): Promise<void> {
  ourAroundAll().isRunning = true
  await runFile()
  ourAroundAll().isRunning = false
  closeAllWaits()
}

/** Closes the waits that are still open when the file ends. Throws inside a test, where no hook can be added. */
export function closeWaitsAfterFile(): void {
  vitest.afterAll(closeInAfterAll)
  // From Vitest 4.1 on, the user's `aroundAll` hook may await a wait after all the `afterAll` hooks have run. So we add
  // an `aroundAll` of our own, which encloses the user's and closes the waits after it.
  Reflect.get(vitest as object, 'aroundAll')?.(closeInAroundAll)
}

/**
 * Adds our `afterAll` hook to a file that lacks it. With Vitest's isolation off, our set-up entry may have been loaded
 * for an earlier file, and so has added no hook to this one.
 */
function addAfterAllLate(file: Task): void {
  const hooks = hooksOf(file, 'afterAll')
  // Vitest runs `afterAll` hooks from last to first, so the hook at the front of the list runs last.
  if (hooks && !hooks.includes(closeInAfterAll)) hooks.unshift(closeInAfterAll)
}

/**
 * Warns if private state of Vitest that we rely on is missing. It is called when a test ends, since by then all of that
 * state should exist.
 */
function warnOfMissingState(test: Task): void {
  // In a browser, older versions of Vitest have never given us the list of hooks. So a missing list is warned of only
  // where there is a `process`.
  const lacksHooks = globalThis.process?.versions && !hooksOf(test.file, 'afterAll')
  if (!runningTask() || lacksHooks)
    warnOnce('Vitest', 'await each wait in the test or hook that starts it: it cannot always tell whether you did')
  if (isConcurrent(test) && !('_local' in test.context))
    warnOnce('Vitest', 'a forgotten await in a concurrent test fails the file, and not that test')
}

/** Closes a wait when its test ends, or else when its file does. `ownTest` is given if the test is known for sure. */
export function watchInVitest(wait: OpenWait, ownTest: Task | undefined): void {
  warnIfNotListening()
  const task = ownTest ?? runningTask()
  const isInSharedFixture = watchForSharedFixture(task)
  const isInAroundEach = mayBeInAroundEach(task)
  const isOutsideOurHooks = !ourAroundAll().isRunning && mayBeInAroundAll(task)
  wait.outlivesHooks = () => isOutsideOurHooks || isInSharedFixture()
  const closeWith = (test: Task): void => {
    // A retry resets the result of the test.
    const hadStopped = hasStopped(test)
    wait.isExcused = () => hadStopped || hasStopped(test)
    closeWaits((open) => open === wait && !isInAroundEach && !isInSharedFixture())
  }
  if (task) addAfterAllLate(task.file)
  try {
    if (ownTest) ownTest.context.onTestFinished(() => closeWith(ownTest))
    else
      vitest.onTestFinished((context) => {
        const test = context.task as unknown as Task
        warnOfMissingState(test)
        // Among concurrent tests the global `expect` cannot tell which is running, so the file takes the blame.
        if (isConcurrent(test)) wait.isExcused = () => hasConcurrentThrow(test.file)
        else closeWith(test)
      })
  } catch {
    // Outside a test, the wait is closed when the file ends.
  }
}
