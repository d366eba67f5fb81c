/** Remembers the stack above `callee`, for an error that is made after the user's line has left it. */
export function callSiteOf(callee: CallableFunction): Error {
  const callSite = new Error()
  Error.captureStackTrace?.(callSite, callee)
  return callSite
}

/** Gives an error the frames of a call site, so that the runner shows the user's line. */
export function withCallSite(error: Error, callSite: Error): Error {
  const frames = callSite.stack?.replace(/^Error:? *\n/, '') ?? ''
  error.stack = `${error.name}: ${error.message}\n${frames}`
  return error
}
