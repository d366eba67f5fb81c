import type { Outcome } from '../outcome/outcome'
import { editorDiffOf } from '../report/editor-diff'
import { NO_COLOURS, type Palette, type Report, render } from '../report/render'
import { sharedAcrossCopies } from '../runtime/shared'
import { isObject, type Members } from '../values/guards'

/** Marks a method's result, or an error, as that of an assertion that could not judge its subject. */
export const UNJUDGED: unique symbol = Symbol.for('nimble-matchers.unjudged')

/** Vitest copies only `actual` and `expected` from a result to its error, so there the mark travels as this text. */
export const UNJUDGED_IN_VITEST = 'a subject that nimble-matchers can judge'

export const isUnjudged = ({ outcome }: Pick<Report, 'outcome'>): boolean => !outcome || outcome.status === 'invalid'

const markUnjudged = (error: object): object => Object.defineProperty(error, UNJUDGED, { value: true })

/** Whether an error is that of an assertion of ours that could not judge its subject. Jest keeps the result on it. */
export function isUnjudgedFailure(error: Members): boolean {
  const marked = [error, error.matcherResult].some((holder) => isObject(holder) && UNJUDGED in holder)
  return marked || error.expected === UNJUDGED_IN_VITEST
}

// Given the two texts of a diff in a result, Vitest would print them. So they wait here until it has made its error,
// which it does at once.
const lastMismatch = sharedAcrossCopies('last-mismatch', () => ({
  failure: undefined as { message: string; outcome: Outcome } | undefined,
}))

/** The text of a failed assertion. */
export function failureMessage(report: Report, palette: Palette): string {
  const message = render(report, palette)
  const { outcome } = report
  if (outcome?.status === 'mismatch') lastMismatch().failure = { message, outcome }
  return message
}

/** Gives the error of a method what its result could not: the mark of an invalid verdict, or the texts for an editor's diff. */
export function completeError(error: unknown, enumerable = true): void {
  if (!isObject(error)) return
  if (error.expected === UNJUDGED_IN_VITEST) Object.assign(markUnjudged(error), { expected: undefined })
  const { failure } = lastMismatch()
  if (!failure || !String(error.message).includes(failure.message)) return
  lastMismatch().failure = undefined
  const diff = editorDiffOf(failure.outcome)
  for (const [key, value] of Object.entries(diff ? { ...diff, showDiff: false } : {})) {
    Object.defineProperty(error, key, { value, enumerable, configurable: true, writable: true })
  }
}

export const FAILURE_NAME = 'AssertionFailure'

/** A failure outside any runner, with the line that called `callee` on top of its stack. */
export function assertionError(report: Report, callee: CallableFunction): Error {
  const error = new Error(failureMessage(report, NO_COLOURS))
  // Jest takes any error named AssertionError for Node's, and prints a diff of two undefined values.
  Object.defineProperty(error, 'name', { value: FAILURE_NAME, configurable: true, writable: true })
  Error.captureStackTrace?.(error, callee)
  // Node prints what is enumerable.
  completeError(error, false)
  if (isUnjudged(report)) markUnjudged(error)
  return error
}
