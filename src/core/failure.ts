import type { Outcome } from '../outcome/outcome'
import { editorDiffOf } from '../report/editor-diff'
import { NO_COLOURS, type Palette, type Report, render } from '../report/render'
import { sharedAcrossCopies } from '../runtime/shared'
import { isObject } from '../values/guards'

// A runner makes the error of a failed method itself, so one of ours is known only by its text.
const last = sharedAcrossCopies('last-failure', () => ({
  unjudged: undefined as string | undefined,
  mismatch: undefined as { message: string; outcome: Outcome } | undefined,
}))

/** The text of a failed assertion. */
export function failureMessage(report: Report, palette: Palette): string {
  const message = render(report, palette)
  const { outcome } = report
  if (outcome?.status === 'mismatch') last().mismatch = { message, outcome }
  else if (outcome?.status !== 'match') last().unjudged = message
  return message
}

/** Gives the error of our latest mismatch the two texts for an editor, and keeps Vitest from printing their diff. */
export function addEditorDiff(error: unknown, enumerable = true): void {
  const { mismatch } = last()
  if (!mismatch || !isObject(error) || !String(error.message).includes(mismatch.message)) return
  last().mismatch = undefined
  const diff = editorDiffOf(mismatch.outcome)
  for (const [key, value] of Object.entries(diff ? { ...diff, showDiff: false } : {})) {
    Object.defineProperty(error, key, { value, enumerable, configurable: true, writable: true })
  }
}

/** Whether an error is that of our latest assertion that could not judge its subject. */
export function isUnjudgedFailure(error: Error): boolean {
  const { unjudged: message } = last()
  return message !== undefined && String(error.message).includes(message)
}

export const FAILURE_NAME = 'AssertionFailure'

/** A failure outside any runner, with the line that called `callee` on top of its stack. */
export function assertionError(report: Report, callee: CallableFunction): Error {
  const error = new Error(failureMessage(report, NO_COLOURS))
  // Jest takes any error named AssertionError for Node's, and prints a diff of two undefined values.
  Object.defineProperty(error, 'name', { value: FAILURE_NAME, configurable: true, writable: true })
  Error.captureStackTrace?.(error, callee)
  // Node prints what is enumerable.
  addEditorDiff(error, false)
  return error
}
