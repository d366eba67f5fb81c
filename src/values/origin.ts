import { isError } from './kinds'

const MAX_FRAMES = 5

const FOREIGN_FRAME = /node_modules|node:|<anonymous>\)|\(native\)/
/** From this frame down, the stack only shows how the test came to call the function. */
const OUR_FRAME = /nimble-matchers[\\/]dist[\\/]/

/**
 * Where an error was thrown: its top frame, and then those of the user's own code. Each lacks the "at" that would make a
 * runner take it for a frame of the failure itself.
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
