import { isError } from './kinds'

const MAX_FRAMES = 5

const FOREIGN_FRAME = /node_modules|node:|<anonymous>\)|\(native\)/
/** Matches a stack frame in this package. The frames below it only show how the test called the matcher. */
const OUR_FRAME = /nimble-matchers[\\/]dist[\\/]/

/**
 * The stack frames that show where an error was thrown: the top one, and then those in the user's own code. The word
 * "at" is removed from each. Otherwise the test runner would take these lines for the stack of the failed assertion.
 */
export function originOf(error: unknown): string[] {
  if (!isError(error) || typeof error.stack !== 'string') return []
  const frames = error.stack.replace(error.message, '').match(/^\s+at .*$/gm) ?? []
  const end = frames.findIndex((frame) => OUR_FRAME.test(frame))
  return frames
    .slice(0, end < 0 ? undefined : end)
    .filter((frame, index) => index === 0 || !FOREIGN_FRAME.test(frame))
    .slice(0, MAX_FRAMES)
    .map((frame) => frame.trim().slice('at '.length))
}
