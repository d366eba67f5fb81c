import { NO_COLOURS, type Palette, type Report, render } from '../report/render'
import { sharedAcrossCopies } from '../values/shared'

// A runner makes the error of a failed method itself, so one of ours is known only by its text.
const last = sharedAcrossCopies('last-unjudged', () => ({ message: undefined as string | undefined }))

/** The text of a failed assertion. */
export function failureMessage(report: Report, palette: Palette): string {
  const message = render(report, palette)
  if ((report.outcome?.status ?? 'invalid') === 'invalid') last().message = message
  return message
}

/** Whether an error is that of our latest assertion that could not judge its subject. */
export function isUnjudgedFailure(error: Error): boolean {
  const { message } = last()
  return message !== undefined && String(error.message).includes(message)
}

export const FAILURE_NAME = 'AssertionFailure'

/** A failure outside any runner, with the line that called `callee` on top of its stack. */
export function assertionError(report: Report, callee: CallableFunction): Error {
  const error = new Error(failureMessage(report, NO_COLOURS))
  // Jest takes any error named AssertionError for Node's, and prints a diff of two undefined values.
  Object.defineProperty(error, 'name', { value: FAILURE_NAME, configurable: true, writable: true })
  Error.captureStackTrace?.(error, callee)
  return error
}
