/** Remembers the stack above `callee`, for an error that is made after the user's line has left it. */
export function callSiteOf(callee: CallableFunction): Error {
  const callSite = new Error()
  Error.captureStackTrace?.(callSite, callee)
  return callSite
}

const JEST_ENTRY = '__EXTERNAL_MATCHER_TRAP__'
/** The frames between a user's line and a method: the runner's, and the dispatcher's. */
const PLUMBING = /[\\/]node_modules[\\/]|\b(dispatch|lazy)Method\b/

/** Gives an error the frames of a call site, from the user's line on. */
export function withCallSite(error: Error, callSite: Error): Error {
  const frames = (callSite.stack ?? '').replace(/^Error:? *\n/, '').split('\n')
  const entry = frames.findIndex((frame) => frame.includes(JEST_ENTRY))
  const first = frames.findIndex((frame, index) => index > entry && !PLUMBING.test(frame))
  // Bun prints the frames that it recorded, unless the stack was read before it was replaced.
  void error.stack
  error.stack = `${error.name}: ${error.message}\n${frames.slice(Math.max(first, 0)).join('\n')}`
  return error
}
