/** Captures the stack of whoever called `callee`. An async failure needs it later, when the user's line is gone. */
export function callSiteOf(callee: CallableFunction): Error {
  const callSite = new Error()
  Error.captureStackTrace?.(callSite, callee)
  return callSite
}

const JEST_ENTRY = '__EXTERNAL_MATCHER_TRAP__'
/** Matches the stack frames of the runner and of our own wrappers. */
const INTERNAL_FRAME = /[\\/]node_modules[\\/]|\b(dispatch|lazy)Method\b/

/** Replaces an error's stack with that of a call site, starting at the user's line. */
export function withCallSite(error: Error, callSite: Error): Error {
  const frames = (callSite.stack ?? '').replace(/^Error:? *\n/, '').split('\n')
  const entry = frames.findIndex((frame) => frame.includes(JEST_ENTRY))
  const first = frames.findIndex((frame, index) => index > entry && !INTERNAL_FRAME.test(frame))
  // Bun prints the frames that it recorded, unless the stack was read before it was replaced.
  void error.stack
  error.stack = `${error.name}: ${error.message}\n${frames.slice(Math.max(first, 0)).join('\n')}`
  return error
}
