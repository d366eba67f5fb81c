import { currentHost } from '../host/host'
import { callSiteOf } from '../waiting/call-site'
import type { Underway } from '../waiting/in-time'
import { watched } from '../waiting/watched-promise'
import type { RunnerContext, RunnerResult } from './context'

/** The promise that a method returns, which fails its test if it is never awaited. Its failure points at the caller of `method`. */
export function promiseOf(
  { result, cancel }: Underway<RunnerResult>,
  name: string,
  context: RunnerContext,
  method: CallableFunction,
): Promise<RunnerResult> {
  // After `.resolves` the user's line has left the stack, and the runner has kept its own copy.
  if (context.promise) return result
  const host = currentHost()
  const start = { name, callSite: callSiteOf(method), cancel, runnerLinks: host.runnerLinks }
  if (!host.takeOver) return watched(result, start)
  host.takeOver(start)
  // Bun throws at once for a promise that has settled already.
  return result.then((settled) => settled)
}

export const alreadyDecided = (result: RunnerResult): Underway<RunnerResult> => ({
  result: Promise.resolve(result),
  cancel: () => undefined,
})
