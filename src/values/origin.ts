import { isError } from './kinds'

/** The first frames of an error's stack, without the "at" that would make a runner take them for ours. */
export function originOf(error: unknown): string[] {
  if (!isError(error) || typeof error.stack !== 'string') return []
  const frames = error.stack.replace(error.message, '').match(/^\s+at .*$/gm) ?? []
  const origin = frames.slice(0, 1)
  const usersFrame = frames.find((frame) => !/node_modules|node:|<anonymous>\)/.test(frame))
  if (usersFrame && usersFrame !== origin[0]) origin.push(usersFrame)
  return origin.map((frame) => frame.trim().slice('at '.length))
}
