import { currentHost } from '../host/host'
import { callSiteOf } from '../waiting/call-site'
import type { Underway } from '../waiting/in-time'
import { watched } from '../waiting/watched-promise'
import type { RunnerContext, RunnerResult } from './context'

/**
 * Wraps the result of an async method, so that a forgotten `await` fails the test. A failure points at the caller of
 * `method`.
 */
export function promiseOf(
  { result, cancel }: Underway<RunnerResult>,
  name: string,
  context: RunnerContext,
  method: CallableFunction,
): Promise<RunnerResult> {
  // After `.resolves` or `.rejects`, the user's line is no longer on the stack. The runner has kept that line, and
  // gives the user a promise of its own. So ours is returned unwrapped.
  if (context.promise) return result
  const host = currentHost()
  const start = { name, callSite: callSiteOf(method), cancel, runnerLinks: host.runnerLinks }
  if (!host.takeOver) return watched(result, start)
  host.takeOver(start)
  // Given a promise that has already settled, Bun would throw synchronously.
  return result.then((settled) => settled)
}

export const alreadyDecided = (result: RunnerResult): Underway<RunnerResult> => ({
  result: Promise.resolve(result),
  cancel: () => undefined,
})
